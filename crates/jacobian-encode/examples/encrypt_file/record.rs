//! A key file is one record, and so is an encrypted file's header.
//!
//! A record is [`MAGIC`], a byte each for the kind, the engine and the body's length, and then the body:
//! the bytes of a key or a ciphertext of the module `ibe`.

use crate::files::{Input, Result};
use zeroize::{Zeroize, Zeroizing};

const MAGIC: &[u8] = b"IBE-FILE-V01";
const PREFIX: usize = MAGIC.len() + 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    MasterKey = 1,
    PublicKey = 2,
    UserKey = 3,
    Encrypted = 4,
}

impl Kind {
    const ALL: [Self; 4] = [Self::MasterKey, Self::PublicKey, Self::UserKey, Self::Encrypted];

    fn name(self) -> &'static str {
        match self {
            Self::MasterKey => "a master key",
            Self::PublicKey => "a public key",
            Self::UserKey => "a user's key",
            Self::Encrypted => "an encrypted file",
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Engine {
    Bls12381 = 1,
    Cp8 = 2,
}

impl Engine {
    pub const ALL: [Self; 2] = [Self::Bls12381, Self::Cp8];

    pub fn name(self) -> &'static str {
        match self {
            Self::Bls12381 => "bls12-381",
            Self::Cp8 => "cp8",
        }
    }
}

pub struct Record {
    pub engine: Engine,
    bytes: Zeroizing<Vec<u8>>,
}

impl Record {
    /// It wipes `body`, which may be a copy of a secret key.
    pub fn new(kind: Kind, engine: Engine, body: &mut [u8]) -> Self {
        let length = u8::try_from(body.len()).expect("a body has at most 170 bytes");
        let bytes = Zeroizing::new([MAGIC, &[kind as u8, engine as u8, length], body].concat());
        body.zeroize();
        Self { engine, bytes }
    }

    pub fn read(input: &Input, wanted: Kind) -> Result<Self> {
        // With room for any body the vector never moves, which would leave a copy behind.
        let mut bytes = Zeroizing::new(Vec::with_capacity(PREFIX + 256));
        input.read(PREFIX, &mut bytes)?;
        let foreign = || input.error(format!("it is not {} of this program", wanted.name()));
        let Some(&[kind, engine, length]) = bytes.strip_prefix(MAGIC) else {
            return Err(foreign());
        };
        let kind = Kind::ALL.into_iter().find(|&k| k as u8 == kind).ok_or_else(foreign)?;
        let engine = Engine::ALL.into_iter().find(|&e| e as u8 == engine).ok_or_else(foreign)?;
        if kind != wanted {
            return Err(input.error(format!("it is {}, not {}", kind.name(), wanted.name())));
        }
        if !input.read(length.into(), &mut bytes)? {
            return Err(input.error("it ends too early"));
        }
        Ok(Self { engine, bytes })
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn body(&self) -> &[u8] {
        &self.bytes[PREFIX..]
    }
}
