//! `--expander`, `--security` and `--cofactor`.

use super::number;
use crate::Failure;
use clap::{Args, ValueEnum};
use jacobian_encode::field_core::{self, Expander};
use num_bigint::BigUint;

/// The variants have the names of the types.
#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub enum HashName {
    #[default]
    Sha256,
    Sha384,
    Sha512,
    #[value(name = "sha3-256")]
    Sha3_256,
    Keccak256,
    Shake128,
    Shake256,
}

#[derive(Args, Debug)]
pub struct HashOptions {
    /// The hash function of expand_message_xmd, or of expand_message_xof for SHAKE [default: sha256]
    #[arg(long, value_name = "E", requires = "curve")]
    expander: Option<HashName>,
    /// The security level k in bits, at most half the digest [default: 128]
    #[arg(long, value_name = "K", requires = "curve")]
    security: Option<String>,
    /// What the sum of the points is multiplied by [default: 1]
    #[arg(long, value_name = "N", requires = "curve")]
    cofactor: Option<String>,
}

impl HashOptions {
    pub fn are_given(&self) -> bool {
        self.expander.is_some() || self.security.is_some() || self.cofactor.is_some()
    }

    pub fn hash(&self) -> HashName {
        self.expander.unwrap_or_default()
    }

    /// The feature that a program needs for the hash function.
    pub fn feature(&self) -> Option<&'static str> {
        match self.hash() {
            HashName::Sha3_256 | HashName::Keccak256 => Some("sha3"),
            HashName::Shake128 | HashName::Shake256 => Some("shake"),
            _ => None,
        }
    }

    pub fn security(&self) -> Result<usize, Failure> {
        let level =
            number::parse_natural("the security level", self.security.as_deref().unwrap_or("128"))?;
        Ok(level.try_into().unwrap_or(usize::MAX))
    }

    pub fn expander(&self) -> Result<Expander, Failure> {
        let new = match self.hash() {
            HashName::Sha256 => Expander::new::<field_core::Sha256>,
            HashName::Sha384 => Expander::new::<field_core::Sha384>,
            HashName::Sha512 => Expander::new::<field_core::Sha512>,
            HashName::Sha3_256 => Expander::new::<field_core::Sha3_256>,
            HashName::Keccak256 => Expander::new::<field_core::Keccak256>,
            HashName::Shake128 => Expander::new::<field_core::Shake128>,
            HashName::Shake256 => Expander::new::<field_core::Shake256>,
        };
        Ok(new(self.security()?)?)
    }

    pub fn cofactor(&self) -> Result<BigUint, Failure> {
        number::parse_natural("the cofactor", self.cofactor.as_deref().unwrap_or("1"))
    }
}
