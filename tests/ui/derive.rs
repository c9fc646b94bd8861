#[derive(Clone, Copy, fks::Key)]
enum Shape {
    Point,
    Circle(u8),
    Square { side: u8 },
}

#[derive(Clone, Copy, fks::Key)]
struct Nothing;

#[derive(Clone, Copy, fks::Key)]
struct Generic<T>(T);

fn main() {}
