//! The NIST curves of aws-lc, which offers them only through its C interface. Nothing is ever freed.
#![allow(unsafe_code)]

use aws_lc_sys::*;
use std::ptr::{null, null_mut};

type HashToCurve =
    unsafe extern "C" fn(*const EC_GROUP, *mut EC_POINT, *const u8, usize, *const u8, usize) -> i32;

/// A curve, with a fixed point, and room for a scalar and a result.
#[derive(Clone, Copy)]
pub struct Curve {
    group: *const EC_GROUP,
    point: *mut EC_POINT,
    result: *mut EC_POINT,
    scalar: *mut BIGNUM,
}

impl Curve {
    /// P-256, P-384 and P-521, with the hashes that aws-lc has.
    pub fn all() -> [(Self, Option<HashToCurve>); 3] {
        // SAFETY: the groups are constants, and the other pointers are new.
        unsafe {
            let new = |group| {
                let point = EC_POINT_dup(EC_GROUP_get0_generator(group), group);
                assert_eq!(EC_POINT_dbl(group, point, point, null_mut()), 1);
                Self { group, point, result: EC_POINT_new(group), scalar: BN_new() }
            };
            [
                (new(EC_group_p256()), Some(EC_hash_to_curve_p256_xmd_sha256_sswu)),
                (new(EC_group_p384()), Some(EC_hash_to_curve_p384_xmd_sha384_sswu)),
                (new(EC_group_p521()), None),
            ]
        }
    }

    pub fn hash(self, hash: HashToCurve, message: &[u8], tag: &[u8]) {
        // SAFETY: each pointer comes with the length of its slice.
        let status = unsafe {
            hash(self.group, self.result, tag.as_ptr(), tag.len(), message.as_ptr(), message.len())
        };
        assert_eq!(status, 1);
    }

    /// The compressed product of the generator or of the fixed point by a big-endian scalar, and its length.
    pub fn multiply(self, scalar: &[u8], generator: bool) -> ([u8; 67], usize) {
        let (mut bytes, compressed) =
            ([0; 67], point_conversion_form_t::POINT_CONVERSION_COMPRESSED);
        // SAFETY: the pointers are of one group, and each slice comes with its length.
        let length = unsafe {
            let k = BN_bin2bn(scalar.as_ptr(), scalar.len(), self.scalar).cast_const();
            let (fixed, point, variable) =
                if generator { (k, null(), null()) } else { (null(), self.point.cast_const(), k) };
            assert_eq!(
                EC_POINT_mul(self.group, self.result, fixed, point, variable, null_mut()),
                1
            );
            EC_POINT_point2oct(
                self.group,
                self.result,
                compressed,
                bytes.as_mut_ptr(),
                bytes.len(),
                null_mut(),
            )
        };
        (bytes, length)
    }

    pub fn decode(self, bytes: &[u8]) {
        // SAFETY: the slice comes with its length.
        let status = unsafe {
            EC_POINT_oct2point(self.group, self.result, bytes.as_ptr(), bytes.len(), null_mut())
        };
        assert_eq!(status, 1);
    }
}
