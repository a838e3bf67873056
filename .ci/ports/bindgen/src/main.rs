//! `wasm-bindgen --target web MODULE --out-dir FOLDER`, which builds far sooner than that program.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().collect();
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    Ok(bindgen.input_path(&arguments[1]).web(true)?.omit_default_module_path(false).generate(&arguments[2])?)
}
