//! What every platform runs. It needs neither `std` nor an allocator.
#![no_std]

pub mod steps;
pub mod traces;
pub mod values;

pub use jacobian_encode::field_core::internal::Instructions;

/// Whether the variable `SUITES` has a suite's name, or is empty. Other suites are not compiled.
const fn is_chosen(name: &str) -> bool {
    let Some(list) = option_env!("SUITES") else { return true };
    let (mut rest, name) = (list.as_bytes(), name.as_bytes());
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
    list.is_empty()
}
