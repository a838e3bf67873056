//! Rust literals in a fixed layout, which does not depend on the installed rustfmt.

use num_bigint::BigUint;

/// An array on one line if it has at most `per_line` items, else in rows below `indent` spaces.
pub fn array(items: &[String], per_line: usize, indent: usize) -> String {
    if items.len() <= per_line.min(3) {
        return format!("[{}]", items.join(", "));
    }
    let margin = " ".repeat(indent);
    let rows: Vec<String> =
        items.chunks(per_line).map(|row| format!("{margin}    {},\n", row.join(", "))).collect();
    format!("[\n{}{margin}]", rows.concat())
}

/// `value` as `count` limbs, the least significant first.
pub fn limbs(value: &BigUint, count: usize, indent: usize) -> String {
    let mut digits = value.to_u64_digits();
    digits.resize(count, 0);
    let items: Vec<String> = digits.iter().map(|limb| format!("{limb:#018x}")).collect();
    array(&items, 4, indent)
}

/// 2^`exponent`.
pub fn power_of_two(exponent: u64) -> BigUint {
    BigUint::from(1u8) << exponent
}
