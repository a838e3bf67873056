//! The Rust module of a binary field.

use super::{chain, literal};
use num_bigint::BigUint;

/// The field of an irreducible polynomial, whose coefficient of z^i is bit i of `modulus`, with
/// chains for the given roots.
pub fn source(name: &str, modulus: &BigUint, roots: &[u32]) -> String {
    let degree = modulus.bits() - 1;
    let terms: Vec<u64> = (0..degree).rev().filter(|&term| modulus.bit(term)).collect();
    let (count, bytes) = (degree.div_ceil(64), degree.div_ceil(8));
    let spell = |term: &u64| match term {
        0 => " + 1".to_owned(),
        1 => " + z".to_owned(),
        _ => format!(" + z^{term}"),
    };
    let polynomial: String = terms.iter().map(spell).collect();
    let (chains, allow) =
        (chain::table(&literal::power_of_two(degree), roots), literal::allow_case(name));
    format!(
        "\
/// The binary field F₂\\[z\\]/(z^{degree}{polynomial}).
#[rustfmt::skip]
{allow}pub type {name} = ::field_core::Gf2n<{name}Modulus, {count}>;

/// The constants of [`{name}`].
#[derive(Clone, Copy, Debug)]
{allow}pub struct {name}Modulus;

#[rustfmt::skip]
impl ::field_core::define::Modulus for {name}Modulus {{
    type Repr = ::field_core::Bytes<{bytes}>;
    const DEGREE: usize = {degree};
    const TERMS: &'static [usize] = &{terms:?};
{chains}}}
"
    )
}
