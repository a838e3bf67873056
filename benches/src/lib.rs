//! The benchmark cases, which `cargo bench` and `cargo compare` both run, and the operations whose
//! time must not depend on a secret.

mod cases {
    pub mod fields;
    pub mod hashes;
    pub mod jacobians;
    pub mod maps;
}
#[allow(dead_code, reason = "the tests use more of these fields")]
#[path = "../../crates/field-core/tests/generated/fields.rs"]
mod generated;
pub mod secret;

use rand::{SeedableRng, rngs::StdRng};
use std::hint::black_box;

/// Something to time.
#[allow(missing_debug_implementations, reason = "it holds a closure")]
pub struct Case {
    /// `group/subject` or `group/subject/variant`.
    pub name: String,
    /// How many operations one run does.
    pub operations: usize,
    /// One run.
    pub run: Box<dyn FnMut()>,
}

#[derive(Default)]
struct Cases(Vec<Case>);

impl Cases {
    fn add_many<T>(
        &mut self,
        name: impl Into<String>,
        operations: usize,
        mut run: impl FnMut() -> T + 'static,
    ) {
        self.0.push(Case {
            name: name.into(),
            operations,
            run: Box::new(move || drop(black_box(run()))),
        });
    }

    fn add<T>(&mut self, name: impl Into<String>, run: impl FnMut() -> T + 'static) {
        self.add_many(name, 1, run);
    }
}

fn rng() -> StdRng {
    StdRng::seed_from_u64(1)
}

fn dst() -> field_core::Dst {
    field_core::Dst::new(TAG).expect("the tag is not empty")
}

const TAG: &[u8] = b"MYAPP-V01-CS01";

/// Every case.
pub fn cases() -> Vec<Case> {
    let mut cases = Cases::default();
    cases::hashes::add(&mut cases);
    cases::maps::add(&mut cases);
    cases::jacobians::add(&mut cases);
    cases::fields::add(&mut cases);
    cases.0
}

/// Runs `$body` with `$name` and `$curve` for a curve of each odd family over `$field`.
macro_rules! for_each_odd_family {
    ($field:ty, |$name:ident, $curve:ident| $body:block) => {{
        use jacobian_encode::*;
        let n = |seed: u64| <$field>::from(seed).nth_root(3).unwrap();
        let sswu = (2..).find_map(|z| Sswu::new(n(2), n(3), n(z)).ok());
        crate::for_each_odd_family!(@each $name, $curve, $body;
            "weierstrass" => Weierstrass::new(n(2), n(3)).ok(),
            "hessian" => Hessian::new(n(2)).ok(),
            "hessian, d = −2" => Hessian::new(-n(8)).ok(),
            "quasiquadratic" => Quasiquadratic::new(3, n(2), n(3)).ok(),
            "binomial" => Binomial::new(5, n(2)).ok(),
            "sswu" => sswu,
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
