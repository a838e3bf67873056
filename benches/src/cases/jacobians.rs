//! Hashing to users' genus-2 curves over `p127`, and the general law as the genus grows.

use super::hashes::each_message;
use crate::{Cases, dst, for_each_odd_family, rng};
use ff::Field;
use field_core::fields::P127;
use jacobian_encode::{Binomial, JacobianHasher};
use std::hint::black_box;

pub fn add(cases: &mut Cases) {
    for_each_odd_family!(P127, |name, curve| {
        if let Ok(group) = Genus2Group::new(curve) {
            let dst = dst();
            each_message(cases, format!("genus2/{name}"), move |message| group.hash(message, &dst));
        }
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
