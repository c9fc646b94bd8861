use fks_codegen::{DataFile, Error, RecordsBuilder};

fn main() -> Result<(), Error> {
    let mut elements = RecordsBuilder::new(&DataFile::new("elements.csv"));
    elements.name("Element").field("number: u8").field("symbol").field("name");
    elements.by("number").by("symbol").by("name").ignore_ascii_case(true);
    elements.constants("name").visibility("").write()
}
