//! What every platform runs. It needs neither `std` nor an allocator.
#![no_std]

mod line;
pub mod pairings;
pub mod steps;
pub mod traces;
pub mod values;

pub use jacobian_encode::engines::Bls12381;
pub use jacobian_encode::field_core::internal::Instructions;

const SUITES: &str = match option_env!("SUITES") {
    Some(list) => list,
    None => "",
};

/// Whether the variable `SUITES` has a suite's name, or is empty. Other suites are not compiled.
const fn is_chosen(name: &str) -> bool {
    SUITES.is_empty() || is_named(name)
}

/// Whether `SUITES` has this name. A pairing takes so long that it runs only then.
const fn is_named(name: &str) -> bool {
    let (mut rest, name) = (SUITES.as_bytes(), name.as_bytes());
    while rest.len() >= name.len() {
        let mut same = 0;
        while same < name.len() && rest[same] == name[same] {
            same += 1;
        }
        if same == name.len() {
            return true;
        }
        rest = rest.split_at(1).1;
    }
    false
}
