//! The groups of `blst`, which offers them only through its C interface.
#![allow(unsafe_code)]

macro_rules! group {
    ($name:ident, $point:ident, $affine:ident, $length:literal, [$hash:ident, $multiply:ident, $compress:ident, $uncompress:ident, $in_group:ident, $from_affine:ident, $to_affine:ident, $generator:ident], $affines:ident) => {
        /// A point.
        #[derive(Clone, Copy, Debug, Default)]
        pub struct $name(blst::$point);

        impl $name {
            /// RFC 9380's uniform hash.
            pub fn hash(message: &[u8], tag: &[u8]) -> Self {
                let (mut point, none) = (Self::default(), std::ptr::null());
                // SAFETY: each pointer comes with the length of its slice.
                unsafe {
                    blst::$hash(
                        &mut point.0,
                        message.as_ptr(),
                        message.len(),
                        tag.as_ptr(),
                        tag.len(),
                        none,
                        0,
                    )
                };
                point
            }

            /// The product by a little-endian scalar below the order.
            pub fn multiply(self, scalar: &[u8; 32]) -> Self {
                let mut product = Self::default();
                // SAFETY: the scalar has the 255 bits that are read.
                unsafe { blst::$multiply(&mut product.0, &self.0, scalar.as_ptr(), 255) };
                product
            }

            /// The standard generator.
            pub fn generator() -> Self {
                // SAFETY: the pointer is to a constant.
                Self(unsafe { *blst::$generator() })
            }

            /// The multiscalar product of these points by any little-endian scalars.
            pub fn summer(points: &[Self]) -> impl Fn(&[[u8; 32]]) -> Self + use<> {
                let affine =
                    blst::$affines::from(&points.iter().map(|point| point.0).collect::<Vec<_>>());
                move |scalars| Self(affine.mult(scalars.as_flattened(), 255))
            }

            /// The point as a pairing takes it.
            pub fn to_affine(self) -> blst::$affine {
                let mut affine = blst::$affine::default();
                // SAFETY: both pointers are references.
                unsafe { blst::$to_affine(&mut affine, &self.0) };
                affine
            }

            /// The compressed point.
            pub fn to_bytes(self) -> [u8; $length] {
                let mut bytes = [0; $length];
                // SAFETY: a compressed point has this length.
                unsafe { blst::$compress(bytes.as_mut_ptr(), &self.0) };
                bytes
            }

            /// The point, if it is in the subgroup.
            pub fn from_bytes(bytes: &[u8; $length]) -> Option<Self> {
                let (mut affine, mut point) = (blst::$affine::default(), Self::default());
                // SAFETY: a compressed point has this length, and the other pointers are references.
                unsafe {
                    let read = blst::$uncompress(&mut affine, bytes.as_ptr())
                        == blst::BLST_ERROR::BLST_SUCCESS;
                    blst::$from_affine(&mut point.0, &affine);
                    (read && blst::$in_group(&affine)).then_some(point)
                }
            }
        }
    };
}

group! {
    G1, blst_p1, blst_p1_affine, 48,
    [blst_hash_to_g1, blst_p1_mult, blst_p1_compress, blst_p1_uncompress, blst_p1_affine_in_g1, blst_p1_from_affine, blst_p1_to_affine, blst_p1_generator], p1_affines
}
group! {
    G2, blst_p2, blst_p2_affine, 96,
    [blst_hash_to_g2, blst_p2_mult, blst_p2_compress, blst_p2_uncompress, blst_p2_affine_in_g2, blst_p2_from_affine, blst_p2_to_affine, blst_p2_generator], p2_affines
}

/// The pairing of two points, neither of which is the identity.
pub fn pairing(a: &blst::blst_p1_affine, b: &blst::blst_p2_affine) -> blst::blst_fp12 {
    blst::blst_fp12::miller_loop(b, a).final_exp()
}
