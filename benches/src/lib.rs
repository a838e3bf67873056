//! The benchmark cases, which `cargo bench` and `cargo compare` both run, and the operations whose
//! time must not depend on a secret.
#![cfg(any(feature = "timing", feature = "checks"))]

#[cfg(feature = "peers")]
mod aws_lc;
pub mod blst;
#[cfg(feature = "timing")]
pub mod cases;
#[allow(dead_code, reason = "the tests use more of these fields")]
#[path = "../../crates/field-core/tests/generated/fields.rs"]
mod generated;
#[cfg(feature = "checks")]
pub mod secret;
#[cfg(feature = "checks")]
pub mod stack;

/// The catalogue's Jacobians, as `gen-suite` printed them.
#[path = "../../crates/jacobian-encode"]
mod jacobians {
    #[path = "tests/generated/gaudry_schost.rs"]
    mod gaudry_schost;
    #[path = "examples/oprf/generated/gks128.rs"]
    mod gks128;
    #[path = "tests/generated/klr_type1.rs"]
    mod klr_type1;
    #[path = "tests/generated/klr_type2.rs"]
    mod klr_type2;
    #[cfg(feature = "timing")]
    #[path = "tests/generated/quasi127.rs"]
    pub mod quasi127;

    pub use {
        gaudry_schost::GaudrySchost, gks128::Gks128, klr_type1::KlrType1, klr_type2::KlrType2,
    };
}

use field_core::internal::Instructions;
use rand::{SeedableRng, rngs::StdRng};

/// A seeded generator.
pub fn rng() -> StdRng {
    StdRng::seed_from_u64(1)
}

fn dst() -> field_core::Dst {
    field_core::Dst::new(TAG).expect("the tag is not empty")
}

const TAG: &[u8] = b"MYAPP-V01-CS01-USERS";

const WITHOUT_IFMA: &[Instructions] =
    &[Instructions::Carryless, Instructions::Adx, Instructions::Sha, Instructions::Avx2];

/// The backends that this CPU has, each with the instructions that it may use.
pub fn backends() -> Vec<(&'static str, &'static [Instructions])> {
    Instructions::limit_to(&Instructions::ALL);
    let all = [("portable", &[][..]), ("AVX2", WITHOUT_IFMA), ("IFMA", &Instructions::ALL)];
    let present = all
        .into_iter()
        .filter(|(_, sets)| sets.last().is_none_or(|newest| newest.in_use()))
        .collect();
    Instructions::choose();
    present
}

/// Runs `$body` with `$name` and `$curve` for a curve of each odd family over `$field`.
macro_rules! for_each_odd_family {
    ($field:ty, |$name:ident, $curve:ident| $body:block) => {{
        use jacobian_encode::*;
        let n = |seed: u64| <$field>::from(seed).nth_root(3).unwrap();
                crate::for_each_odd_family!(@each $name, $curve, $body;
            "icart" => Weierstrass::new(n(2), n(3)).ok(),
            "hessian" => Hessian::new(n(2)).ok(),
            "hessian, d = −2" => Hessian::new(-n(8)).ok(),
            "quasiquadratic" => Quasiquadratic::new(3, n(2), n(3)).ok(),
            "binomial" => Binomial::new(5, n(2)).ok(),
            "sswu" => Sswu::with_default_z(n(2), n(3)).ok(),
            "svdw" => Svdw::with_default_z(n(2), n(3)).ok(),
            "elligator2" => (3..).find_map(|j| Elligator2::with_default_z(n(j), n(2)).ok()),
            "edwards" => (2..).find_map(|d| Edwards::with_default_z(n(1), n(d)).ok()),
            "ulas-type1" => UlasType1::with_default_z(5, n(2), n(3)).ok(),
            "ulas-type2" => UlasType2::with_default_z(5, n(2), n(3)).ok(),
            "genus2-type1" => Genus2Type1::new(n(2), n(3)).ok(),
            "genus2-type2" => Genus2Type2::new(n(2), n(3), n(5), n(7), n(11)).ok(),
            "de-moivre" => DeMoivre::new(5, n(2), n(3)).ok()
        );
    }};
    (@each $name:ident, $curve:ident, $body:block; $($label:literal => $build:expr),*) => {
        $({ let ($name, $curve) = ($label, $build.expect("the parameters are valid")); $body })*
    };
}
use for_each_odd_family;
