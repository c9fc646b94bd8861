//! The built-in types that a cell or a standalone table's key can have, by the names that users give.

use crate::key::IntegerType;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PlainType {
    Str,
    Bytes,
    Integer(IntegerType),
    Char,
    Bool,
    F32,
    F64,
}

impl PlainType {
    pub fn named(name: &str) -> Option<Self> {
        let name = name.replace("'static", "").replace(' ', "");
        let others = [Self::Str, Self::Bytes, Self::Char, Self::Bool, Self::F32, Self::F64];
        let other = others.into_iter().find(|ty| ty.name() == name);
        other.or_else(|| IntegerType::named(&name).map(Self::Integer))
    }

    /// The `T` of `&[T]`.
    #[cfg(feature = "files")]
    pub fn of_items(name: &str) -> Option<Self> {
        let name = name.replace("'static", "").replace(' ', "");
        Self::named(name.strip_prefix("&[")?.strip_suffix(']')?)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Str => "&str",
            Self::Bytes => "&[u8]",
            Self::Integer(ty) => ty.name(),
            Self::Char => "char",
            Self::Bool => "bool",
            Self::F32 => "f32",
            Self::F64 => "f64",
        }
    }
}
