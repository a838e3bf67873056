//! Hashing to users' genus-2 curves over `p127`, the general law as the genus grows, and the pairing.

use super::Cases;
use crate::{dst, for_each_odd_family, rng};
use ff::Field;
use field_core::fields::P127;
use jacobian_encode::{Binomial, JacobianHasher, Suite};
use std::hint::black_box;

pub fn add(cases: &mut Cases) {
    for_each_odd_family!(P127, |name, curve| {
        if let Ok(group) = Genus2Group::new(curve) {
            let dst = dst();
            cases.each_message(format!("genus2/{name}"), move |message| group.hash(message, &dst));
        }
    });
    let [a, b] = [b"a", b"b"].map(|message| crate::curve::Genus2::hash(message, &dst()));
    cases.add("pairing/genus 2", move || {
        crate::pairing::pair_vartime::<crate::curve::Genus2>(black_box(&a), black_box(&b)).unwrap()
    });
    for genus in [3, 6, 15, 30] {
        let hasher =
            JacobianHasher::new(Binomial::new(2 * genus + 1, P127::random(&mut rng())).unwrap())
                .unwrap();
        let [a, b] = [b"a", b"b"].map(|message| hasher.hash_vartime(message, &dst()).unwrap());
        cases.add(format!("cantor/{genus}"), move || {
            hasher.jacobian().add_vartime(black_box(&a), &b)
        });
    }
}
