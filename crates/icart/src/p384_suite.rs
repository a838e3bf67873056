//! NIST P-384 as a group, and the suite `p384-icart`.

use crate::generated::p384::{self as constants, A, B};
use crate::own_suite::CurveModel;
use crate::weierstrass::{Icart, Weierstrass};
use field_core::fields::{P384, P384Scalar};
use field_core::internal::{GroupLaw, Lanes};
use field_core::{Sha384, Suite, suite_items, suite_type};

/// P-384's coefficients.
pub const P384_CURVE: Icart<P384> = Icart { a: A, b: B };

crate::sec1_group! {
    /// The group of NIST P-384. An element is 49 bytes.
    P384Group, P384Element, P384Affine, constants, P384, P384Scalar, 48
}

suite_type! {
    /// `p384-icart`: NIST P-384 by Icart's map and SHA-384.
    P384Icart
}

impl P384Icart {
    /// The curve and its map.
    pub const CURVE: Weierstrass<P384> = Weierstrass(P384_CURVE);
}

impl Suite for P384Icart {
    suite_items!("p384-icart", P384Group, genus: 1, Sha384, security: 192);

    fn map_and_add<L: Lanes<Scalar = P384>>(inputs: &[L]) -> [L; 3] {
        P384Group::model().sum_of_maps(&Self::CURVE, inputs)
    }
}
