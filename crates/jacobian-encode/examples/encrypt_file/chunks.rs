//! What follows an encrypted file's header: the STREAM construction
//! (<https://eprint.iacr.org/2015/189>) on ChaCha20-Poly1305.
//!
//! A chunk's nonce holds its position and whether it is the last, and its associated data is the header.
//! So no chunk can be moved, dropped or added. Only the last is shorter than [`CHUNK`], and it may be
//! empty.

use crate::files::{Input, Result};
use aead_stream::{NewStream, StreamBE32, StreamPrimitive, aead::Payload};
use chacha20poly1305::ChaCha20Poly1305;
use jacobian_encode::ibe::SharedSecret;
use zeroize::Zeroizing;

/// The bytes of plaintext in a chunk, and those that encryption adds.
const CHUNK: usize = 64 * 1024;
const TAG: usize = 16;

pub struct Cipher<'a> {
    stream: StreamBE32<ChaCha20Poly1305>,
    header: &'a [u8],
}

impl<'a> Cipher<'a> {
    /// A secret encrypts only one file, so the rest of the nonce can be zero.
    pub fn new(secret: &SharedSecret, header: &'a [u8]) -> Self {
        Self { stream: StreamBE32::new(secret.as_bytes().into(), &Default::default()), header }
    }

    /// Hands over each encrypted chunk.
    pub fn encrypt(&self, input: &Input, mut take: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        for_each_chunk(input, CHUNK, |position, is_last, plain| {
            let payload = Payload { msg: plain, aad: self.header };
            take(&self.stream.encrypt(position, is_last, payload).map_err(|e| input.error(e))?)
        })
    }

    /// Hands over each authentic chunk with its plaintext. The whole is authentic only if this succeeds.
    pub fn decrypt(
        &self,
        input: &Input,
        mut take: impl FnMut(&[u8], &[u8]) -> Result<()>,
    ) -> Result<()> {
        for_each_chunk(input, CHUNK + TAG, |position, is_last, sealed| {
            let payload = Payload { msg: sealed, aad: self.header };
            let plain = self.stream.decrypt(position, is_last, payload).map(Zeroizing::new);
            take(sealed, &plain.map_err(|_| input.error("it was changed, cut or extended"))?)
        })
    }
}

fn for_each_chunk(
    input: &Input,
    length: usize,
    mut step: impl FnMut(u32, bool, &[u8]) -> Result<()>,
) -> Result<()> {
    let mut chunk = Zeroizing::new(Vec::with_capacity(length));
    for position in 0..=u32::MAX {
        chunk.clear();
        let is_last = !input.read(length, &mut chunk)?;
        step(position, is_last, &chunk)?;
        if is_last {
            return Ok(());
        }
    }
    Err(input.error("it reaches the limit of 256 TiB"))
}
