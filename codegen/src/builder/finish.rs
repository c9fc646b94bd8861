//! The steps from a builder's state to a table, and to its code.

use super::chosen::Chosen;
use super::state::BuilderState;
use crate::key_table::KeyTable;
use crate::output::{path_in_out_dir, write_if_changed};
use crate::packed::PackedValues;
use crate::report::FALLBACK_WARNING;
use crate::standalone::{self, KeyType, StandaloneTable};
use crate::table::TableValues;
use crate::{Error, ErrorKind, Report, Table, cargo, validate};

impl BuilderState {
    pub fn build(&self) -> Result<Table, Error> {
        if self.item.has_entries {
            let message = "only a standalone table has `ENTRIES`; remove that option, and list an \
                ordinary table with its method `iter`";
            return Err(Error::new(ErrorKind::Option, message));
        }
        let chosen = Chosen::new(self)?;
        let crate_path = self.item.checked_crate_path()?.to_owned();
        let keys = KeyTable::new(&chosen.keys, &chosen.options())
            .map_err(|error| chosen.explain(error))?;
        if keys.is_fallback {
            cargo::instruct("warning", FALLBACK_WARNING);
        }
        let listed_keys = if keys.text.is_some() { Vec::new() } else { chosen.keys.into_owned() };
        let values = match chosen.values {
            None => TableValues::None,
            Some(texts) if texts.are_packed => {
                TableValues::Packed(PackedValues::new(keys.rows().map(|entry| texts.text(entry)))?)
            }
            Some(sources) => TableValues::Source(sources.into_owned()),
        };
        Ok(Table { keys, listed_keys, values, crate_path })
    }

    /// The file, less the comment that says how to make it again.
    pub fn to_standalone(&self) -> Result<String, Error> {
        let chosen = Chosen::new(self)?;
        let (keys, options) = (&*chosen.keys, chosen.options());
        standalone::check_options(&options, &self.item, keys.len())?;
        let shape = validate::shape(keys, &options).map_err(|error| chosen.explain(error))?;
        let key_type = KeyType::new(&shape, self.item.key_type.as_deref())?;
        let table = StandaloneTable::new(keys, &options).map_err(|error| chosen.explain(error))?;
        standalone::print(&table, keys, key_type, chosen.values.as_deref(), &self.item)
    }

    pub fn to_static(&self, name: &str) -> Result<String, Error> {
        self.item.print_static(name, &self.build()?)
    }

    pub fn write_static(&self, name: &str) -> Result<Report, Error> {
        let path = path_in_out_dir(name, "to_static")?;
        let table = self.build()?;
        let code = self.item.print_static(name, &table)?;
        write_if_changed(&path, &code)?;
        Ok(table.report())
    }
}
