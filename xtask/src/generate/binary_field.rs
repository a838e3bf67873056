//! The Rust module of a binary field.

use super::{chain, literal::power_of_two};

/// F_2[z]/(z^`degree` + Σ z^k over `terms`), with chains for the roots of the given degrees.
pub fn source(degree: u64, terms: &[u32], roots: &[u32]) -> String {
    let (name, count, bytes) = (format!("B{degree}"), degree.div_ceil(64), degree.div_ceil(8));
    let tail: u64 = terms.iter().map(|term| 1 << term).sum();
    let spell = |term: &u32| match term {
        0 => " + 1".to_owned(),
        1 => " + z".to_owned(),
        _ => format!(" + z^{term}"),
    };
    let polynomial: String = terms.iter().map(spell).collect();
    let chains = chain::table(&power_of_two(degree), roots);
    format!(
        "\
/// The binary field F₂\\[z\\]/(z^{degree}{polynomial}).
pub type {name} = crate::Gf2n<{name}Modulus, {count}>;

/// The constants of [`{name}`].
#[derive(Clone, Copy, Debug)]
pub struct {name}Modulus;

#[rustfmt::skip]
impl crate::binary::Modulus for {name}Modulus {{
    type Repr = crate::Bytes<{bytes}>;
    const DEGREE: usize = {degree};
    const TAIL: u64 = {tail:#x};
{chains}}}
"
    )
}
