use fks_codegen::{DataFile, Error};

fn main() -> Result<(), Error> {
    let mut file = DataFile::new("elements.csv");
    file.key("name").value("number").value_type("u8");
    file.read_map()?.ignore_ascii_case(true).write_static("ATOMIC_NUMBERS")?;
    Ok(())
}
