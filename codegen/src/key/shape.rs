//! The type that a table's keys have in common, as far as their literals show it.

use fks_runtime::__private::Origin;

use super::{Integer, IntegerType, Literal};

#[derive(Clone, Debug, Default)]
pub enum Shape {
    /// No key has shown it yet.
    #[default]
    Unknown,
    Integer {
        ty: Option<IntegerType>,
        widest: Integer,
        any_untyped: bool,
    },
    Char,
    Bool,
    Str,
    Caseless,
    Array(Box<Shape>, usize),
    Slice(Box<Shape>),
    Tuple(Vec<Shape>),
    Derived(&'static str, Box<Shape>),
}

impl Shape {
    pub fn of(key: &Literal) -> Self {
        let mut shape = Self::Unknown;
        shape.admit(key);
        shape
    }

    /// Takes in what a key shows, and tells whether it agrees with the keys before it.
    pub fn admit(&mut self, key: &Literal) -> bool {
        if matches!(self, Self::Unknown) {
            *self = Self::outermost(key);
        }
        match (self, key) {
            (Self::Str, Literal::Str(_))
            | (Self::Caseless, Literal::Caseless(_))
            | (Self::Char, Literal::Char(_))
            | (Self::Bool, Literal::Bool(_)) => true,
            (Self::Integer { ty, widest, any_untyped }, Literal::Integer(integer)) => {
                if integer.bits() > widest.bits() {
                    *widest = *integer;
                }
                *any_untyped |= integer.ty.is_none();
                *ty = ty.or(integer.ty);
                integer.ty.is_none() || integer.ty == *ty
            }
            (Self::Slice(item), Literal::Bytes(_)) => item.admit(&Literal::Integer(Integer {
                magnitude: 0,
                negative: false,
                ty: Some(IntegerType::U8),
            })),
            (Self::Slice(item), Literal::Slice(items)) => items.iter().all(|key| item.admit(key)),
            (Self::Array(item, len), Literal::Array(items)) => {
                *len == items.len() && items.iter().all(|key| item.admit(key))
            }
            (Self::Tuple(shapes), Literal::Tuple(parts)) => {
                shapes.len() == parts.len()
                    && shapes.iter_mut().zip(parts).all(|(shape, key)| shape.admit(key))
            }
            (Self::Derived(ty, shape), Literal::Derived(derived)) if *ty == derived.ty => {
                match &derived.origin {
                    Origin::Variant { .. } => true,
                    Origin::Struct { fields, .. } => shape.admit(fields),
                }
            }
            _ => false,
        }
    }

    fn outermost(key: &Literal) -> Self {
        match key {
            Literal::Integer(integer) => {
                Self::Integer { ty: None, widest: *integer, any_untyped: false }
            }
            Literal::Char(_) => Self::Char,
            Literal::Bool(_) => Self::Bool,
            Literal::Str(_) => Self::Str,
            Literal::Caseless(_) => Self::Caseless,
            Literal::Bytes(_) | Literal::Slice(_) => Self::Slice(Box::default()),
            Literal::Array(items) => Self::Array(Box::default(), items.len()),
            Literal::Tuple(parts) => Self::Tuple(vec![Self::Unknown; parts.len()]),
            Literal::Derived(derived) => Self::Derived(derived.ty, Box::default()),
        }
    }

    /// The item of an array or a slice.
    pub fn item(&self) -> Option<&Self> {
        match self {
            Self::Array(item, _) | Self::Slice(item) => Some(item),
            _ => None,
        }
    }

    /// Whether `test` holds for this shape or one inside it.
    pub fn any(&self, test: fn(&Self) -> bool) -> bool {
        test(self)
            || match self {
                Self::Array(inner, _) | Self::Slice(inner) | Self::Derived(_, inner) => {
                    inner.any(test)
                }
                Self::Tuple(parts) => parts.iter().any(|part| part.any(test)),
                _ => false,
            }
    }

    /// Whether the keys show all of their type.
    pub fn is_known(&self) -> bool {
        match self {
            Self::Unknown => false,
            Self::Array(item, _) | Self::Slice(item) => item.is_known(),
            Self::Tuple(parts) => parts.iter().all(Self::is_known),
            _ => true,
        }
    }

    /// The Rust type, where `fks` is the path of that crate.
    pub fn type_name(&self, fks: &str) -> String {
        match self {
            Self::Unknown => "_".to_owned(),
            Self::Integer { ty, .. } => ty.map_or("{integer}", IntegerType::name).to_owned(),
            Self::Char => "char".to_owned(),
            Self::Bool => "bool".to_owned(),
            Self::Str => "&str".to_owned(),
            Self::Caseless => format!("{fks}::UniCase<&str>"),
            Self::Array(item, len) => format!("[{}; {len}]", item.type_name(fks)),
            Self::Slice(item) => format!("&[{}]", item.type_name(fks)),
            Self::Tuple(parts) => {
                let names: Vec<_> = parts.iter().map(|part| part.type_name(fks)).collect();
                format!("({}{})", names.join(", "), if parts.len() == 1 { "," } else { "" })
            }
            Self::Derived(ty, _) => (*ty).to_owned(),
        }
    }
}
