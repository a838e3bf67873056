use crate::common::{integer, random_integers, two};
use field_core::ff::Field;
use field_core::fields::{B127, B283};
use field_core::{Bytes, FiniteField, internal::BinaryField};
use num_bigint::BigUint;

fn product(a: &BigUint, b: &BigUint, modulus: &BigUint) -> BigUint {
    (0..b.bits()).rev().fold(BigUint::ZERO, |high, bit| {
        let value: BigUint = if b.bit(bit) { (high << 1) ^ a } else { high << 1 };
        if value.bits() == modulus.bits() { value ^ modulus } else { value }
    })
}

fn check<F: FiniteField>(field: F, modulus: &BigUint) {
    let degree = modulus.bits() - 1;
    let mut operands = random_integers(degree, 8);
    operands.extend([BigUint::ZERO, 1u8.into(), two(degree) - 1u8, two(degree - 1)]);
    let element = |value: &BigUint| field.reduce_bytes(&value.to_bytes_be());
    for (a, x) in operands.iter().map(|a| (a, element(a))) {
        for b in &operands {
            assert_eq!(integer(x + element(b)), a ^ b);
            assert_eq!(integer(x * element(b)), product(a, b, modulus));
        }
        assert_eq!(x.squared(), x * x);
        let [y, z] = [0, 1].map(|i| element(&operands[i]));
        assert_eq!(F::sum_of_products([&x, &y], [&z, &z]), x * y + z * z);
        assert_eq!(F::convolution(&[x, y, z], &[y, y, x]), x * x + y * y + z * y);
        assert_eq!(x.nth_root(3).is_ok(), degree % 2 == 1);
        assert!(x.nth_root(3).ok().is_none_or(|root| root * root * root == x));
    }
}

fn check_built_in<F: FiniteField + Field>(modulus: &BigUint) {
    check(F::ZERO, modulus);
    check(BinaryField::new(&modulus.to_bytes_be()).unwrap().zero(), modulus);
    let x =
        F::ZERO.reduce_bytes(&(&random_integers(modulus.bits() - 1, 1)[0] | two(0)).to_bytes_be());
    assert_eq!(x * x.invert().unwrap(), F::ONE);
    assert_eq!(x.sqrt().unwrap().square(), x);
    assert!(bool::from(F::ZERO.invert().is_none()));
}

#[test]
fn the_built_in_fields_multiply_polynomials() {
    check_built_in::<B127>(&(two(127) + 3u8));
    check_built_in::<B283>(&(two(283) + 0x10a1u32));
    assert!(bool::from(B127::from_bytes(&Bytes([0x80; 16])).is_none()));
    assert_eq!(B127::from_bytes(&B127::from(7).to_bytes()).unwrap(), B127::from(7));
}

#[test]
fn a_printed_field_may_have_any_degree() {
    use crate::generated_binary::*;
    check_built_in::<Z>(&2u8.into());
    check_built_in::<B1>(&3u8.into());
    check_built_in::<B2>(&7u8.into());
    check_built_in::<B8>(&0x11bu16.into());
    check_built_in::<B64>(&(two(64) + 0x1bu8));
    check_built_in::<Dense66>(&(two(67) - 1u8));
    check_built_in::<B128>(&(two(128) + 0x87u8));
    // The integer 6 is z² + z.
    assert_eq!((Z::from(7), B1::from(6), B2::from(6)), (Z::ONE, B1::ZERO, B2::ONE));
}

#[test]
fn any_modulus_works_dense_or_at_a_limb_boundary() {
    for degree in [1, 2, 8, 63, 64, 65, 128, 129] {
        let moduli = random_integers(degree, 2000).into_iter().map(|tail| tail + two(degree));
        let mut fields = moduli.filter_map(|m| Some((BinaryField::new(&m.to_bytes_be()).ok()?, m)));
        let (field, modulus) = fields.next().unwrap();
        check(field.zero(), &modulus);
    }
}

#[test]
fn the_irreducible_polynomials_are_as_many_as_gauss_counted() {
    let count = |degree: u32| {
        (1u32 << degree..2 << degree).filter(|m| BinaryField::new(&m.to_be_bytes()).is_ok()).count()
    };
    assert_eq!((0..=10).map(count).collect::<Vec<_>>(), [0, 2, 1, 2, 3, 6, 9, 18, 30, 56, 99]);
}
