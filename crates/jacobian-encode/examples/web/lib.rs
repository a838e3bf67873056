//! Hashing to ristretto255, and the oblivious pseudorandom function of RFC 9497, for a web page.
//! The protocol is that of the `oprf` example: the base mode, with ristretto255-SHA512.
//!
//! ```sh
//! cargo build --release --target wasm32-unknown-unknown
//! wasm-bindgen --target web --out-dir pkg target/wasm32-unknown-unknown/release/web.wasm
//! python3 -m http.server
//! ```

#[path = "../oprf/protocol.rs"]
mod protocol;
#[path = "../oprf/ristretto255.rs"]
mod ristretto255;

use jacobian_encode::suites::{Ristretto255, Ristretto255Scalar};
use jacobian_encode::{Dst, Suite, ff::FromUniformBytes, group::GroupEncoding};
use protocol::{Failure, NonZero};
use wasm_bindgen::prelude::*;

fn thrown(failure: Failure) -> JsError {
    JsError::new(&failure.to_string())
}

/// The bytes of a message's element.
#[wasm_bindgen]
pub fn hash(message: &[u8]) -> Result<Vec<u8>, JsError> {
    Ok(Ristretto255::hash(message, &Dst::new(b"MYAPP-V01-CS01-USERS")?).to_bytes().into())
}

/// The server's secret.
#[wasm_bindgen]
pub struct Key(NonZero<Ristretto255Scalar>);

#[wasm_bindgen]
impl Key {
    /// The key that the RFC derives from 32 random bytes and a public label.
    #[wasm_bindgen(constructor)]
    pub fn new(seed: &[u8], info: &[u8]) -> Result<Key, JsError> {
        let seed = seed.try_into().map_err(|_| JsError::new("a key needs 32 random bytes"))?;
        protocol::derive_key::<Ristretto255>(seed, info).map(Self).map_err(thrown)
    }

    /// A stored key.
    #[wasm_bindgen(js_name = fromBytes)]
    pub fn from_bytes(bytes: &[u8]) -> Result<Key, JsError> {
        protocol::deserialize_scalar::<Ristretto255>(bytes).map(Self).map_err(thrown)
    }

    /// The answer to a client's request.
    #[wasm_bindgen(js_name = blindEvaluate)]
    pub fn blind_evaluate(&self, request: &[u8]) -> Result<Vec<u8>, JsError> {
        protocol::blind_evaluate::<Ristretto255>(&self.0, request).map(Vec::from).map_err(thrown)
    }

    /// The function's value at an input that the server knows.
    pub fn evaluate(&self, input: &[u8]) -> Result<Vec<u8>, JsError> {
        protocol::evaluate::<Ristretto255>(&self.0, input).map_err(thrown)
    }
}

/// The client's secret, for one request.
#[wasm_bindgen]
pub struct Blind(NonZero<Ristretto255Scalar>);

#[wasm_bindgen]
impl Blind {
    /// The blind of 64 random bytes, which are read as a little-endian integer.
    #[wasm_bindgen(constructor)]
    pub fn new(random: &[u8]) -> Result<Blind, JsError> {
        let random: &[u8; 64] =
            random.try_into().map_err(|_| JsError::new("a blind needs 64 random bytes"))?;
        NonZero::new(Ristretto255Scalar::from_uniform_bytes(random)).map(Self).map_err(JsError::new)
    }

    /// The request for the function's value at an input.
    pub fn blind(&self, input: &[u8]) -> Result<Vec<u8>, JsError> {
        protocol::blind::<Ristretto255>(input, &self.0).map(Vec::from).map_err(thrown)
    }

    /// That value, from the server's answer. This uses up the blind.
    pub fn finalize(self, input: &[u8], answer: &[u8]) -> Result<Vec<u8>, JsError> {
        protocol::finalize::<Ristretto255>(input, &self.0, answer).map_err(thrown)
    }
}
