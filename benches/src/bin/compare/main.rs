//! x
mod measure;
fn main() {
    let a: Vec<String> = std::env::args().skip(2).collect();
    for (n, t) in measure::run(&a) {
        println!("{t:.2}\t{n}");
    }
}
