#[derive(fks::Named)]
#[fks(rename_all = "Title Case", display, display, from_str = true)]
enum Word {
    #[fks(renamed = "a")]
    A,
    #[fks(rename = 1)]
    B,
    #[fks(skip, alias = "c")]
    C,
    D(u8),
    #[fks(default)]
    E,
    #[fks(default)]
    F(String),
    #[fks(default)]
    G(String),
}

#[derive(fks::Named)]
struct Pair(u8, u8);

fn main() {}
