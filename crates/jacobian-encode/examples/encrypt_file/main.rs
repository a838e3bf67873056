//! Encrypts files of any size to an identity, on either pairing. The module `ibe` makes a new key for
//! each file, and ChaCha20-Poly1305 encrypts the file under that key, in chunks.
//!
//! ```text
//! cargo build --release --example encrypt_file --features ibe,cp8,all-suites,zeroize
//! PATH=$PATH:target/release/examples
//!
//! encrypt_file setup bls12-381 master.key public.key
//! encrypt_file extract master.key alice@example.com alice.key
//! encrypt_file encrypt public.key alice@example.com letter.txt letter.enc
//! encrypt_file decrypt alice.key letter.enc copy.txt
//! ```
//!
//! No command replaces a file that exists, and `decrypt` writes no plaintext until it has found the
//! whole input authentic. That does not tell who sent it: anyone with the public key can encrypt. If
//! `decrypt` is killed while it writes, the authentic start of the plaintext stays in a file `partial-…`.

mod chunks;
mod files;
mod record;

use chunks::Cipher;
use files::{Access, Input, Output, Result, Spool};
use jacobian_encode::engines::{Bls12381, Cp8};
use jacobian_encode::ibe::{Ciphertext, IbeEngine, MasterKey, PublicKey, UserKey};
use rand::{rand_core::UnwrapErr, rngs::SysRng};
use record::{Engine, Kind, Record};
use std::io::{Write, stdout};
use std::{ffi::OsStr, path::Path, process::ExitCode};

const USAGE: &str = "usage:
  encrypt_file setup (bls12-381 | cp8) MASTER_KEY PUBLIC_KEY
  encrypt_file extract MASTER_KEY IDENTITY USER_KEY
  encrypt_file encrypt PUBLIC_KEY IDENTITY INPUT OUTPUT
  encrypt_file decrypt USER_KEY INPUT OUTPUT";

fn setup<E: IbeEngine>(engine: Engine, master_path: &Path, public_path: &Path) -> Result<()> {
    let mut master_file = Output::create(master_path, Access::Owner)?;
    let mut public_file = Output::create(public_path, Access::Usual)?;
    let master = MasterKey::<E>::random(&mut UnwrapErr(SysRng));
    let public = master.public_key();
    master_file.write(Record::new(Kind::MasterKey, engine, master.to_bytes().as_mut()).bytes())?;
    public_file.write(Record::new(Kind::PublicKey, engine, public.to_bytes().as_mut()).bytes())?;
    master_file.finish()?;
    // Half a pair is of no use.
    public_file.finish().inspect_err(|_| drop(std::fs::remove_file(master_path)))
}

fn extract<E: IbeEngine>(key: &KeyFile, identity: &str, output: &Path) -> Result<()> {
    let master = MasterKey::<E>::from_slice(key.record.body()).map_err(|e| key.file.error(e))?;
    let user = master.extract(identity.as_bytes());
    let mut output = Output::create(output, Access::Owner)?;
    output
        .write(Record::new(Kind::UserKey, key.record.engine, user.to_bytes().as_mut()).bytes())?;
    output.finish()
}

fn encrypt<E: IbeEngine>(key: &KeyFile, identity: &str, input: &Path, output: &Path) -> Result<()> {
    let public = PublicKey::<E>::from_slice(key.record.body()).map_err(|e| key.file.error(e))?;
    let (ciphertext, secret) = public.encapsulate(identity.as_bytes(), &mut UnwrapErr(SysRng));
    let header = Record::new(Kind::Encrypted, key.record.engine, ciphertext.to_bytes().as_mut());

    let (input, mut output) = (Input::open(input)?, Output::create(output, Access::Usual)?);
    output.write(header.bytes())?;
    Cipher::new(&secret, header.bytes()).encrypt(&input, |sealed| output.write(sealed))?;
    output.finish()
}

fn decrypt<E: IbeEngine>(key: &KeyFile, input: &Path, output: &Path) -> Result<()> {
    let user = UserKey::<E>::from_slice(key.record.body()).map_err(|e| key.file.error(e))?;
    let input = Input::open(input)?;
    let header = Record::read(&input, Kind::Encrypted)?;
    let (found, wanted) = (header.engine, key.record.engine);
    if found != wanted {
        let (found, wanted) = (found.name(), wanted.name());
        return Err(input.error(format!("it is for {found}, but the key is for {wanted}")));
    }
    let secret = Ciphertext::from_slice(header.body())
        .and_then(|ciphertext| user.decapsulate(&ciphertext))
        .map_err(|e| input.error(e))?;
    let cipher = Cipher::new(&secret, header.bytes());

    // The first pass only checks. It keeps the encrypted chunks in a file without a name, so that the
    // second pass reads the same bytes even if the input changes, or is a pipe.
    let mut copy = Spool::create(output)?;
    cipher.decrypt(&input, |sealed, _| copy.write(sealed))?;
    let mut output = Output::create(output, Access::Owner)?;
    cipher.decrypt(&copy.rewind()?, |_, plain| output.write(plain))?;
    output.finish()
}

/// A file that holds one record and nothing else.
struct KeyFile<'a> {
    file: Input<'a>,
    record: Record,
}

impl<'a> KeyFile<'a> {
    fn read(path: &'a Path, kind: Kind) -> Result<Self> {
        let file = Input::open(path)?;
        let record = Record::read(&file, kind)?;
        if file.read(1, &mut Vec::new())? {
            return Err(file.error("there are bytes after the key"));
        }
        Ok(Self { file, record })
    }
}

/// Calls a command on the engine that a value names.
macro_rules! on_engine {
    ($engine:expr, $command:ident $arguments:tt) => {
        match $engine {
            Engine::Bls12381 => $command::<Bls12381> $arguments,
            Engine::Cp8 => $command::<Cp8> $arguments,
        }
    };
}

fn identity(argument: &OsStr) -> Result<&str> {
    let text = argument.to_str().filter(|text| !text.is_empty());
    text.ok_or_else(|| format!("the identity {argument:?} is empty, or is not UTF-8"))
}

fn run() -> Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let (command, arguments) = arguments.split_first().ok_or(USAGE)?;
    match (command.to_str(), arguments) {
        (Some("setup"), [name, master, public]) => {
            let engine = Engine::ALL.into_iter().find(|engine| name == engine.name());
            let engine = engine.ok_or_else(|| format!("no engine is named {name:?}; {USAGE}"))?;
            on_engine!(engine, setup(engine, master.as_ref(), public.as_ref()))
        }
        (Some("extract"), [key, name, output]) => {
            let key = KeyFile::read(key.as_ref(), Kind::MasterKey)?;
            on_engine!(key.record.engine, extract(&key, identity(name)?, output.as_ref()))
        }
        (Some("encrypt"), [key, name, input, output]) => {
            let (key, name) = (KeyFile::read(key.as_ref(), Kind::PublicKey)?, identity(name)?);
            on_engine!(key.record.engine, encrypt(&key, name, input.as_ref(), output.as_ref()))
        }
        (Some("decrypt"), [key, input, output]) => {
            let key = KeyFile::read(key.as_ref(), Kind::UserKey)?;
            on_engine!(key.record.engine, decrypt(&key, input.as_ref(), output.as_ref()))
        }
        (Some("--help"), []) => writeln!(stdout(), "{USAGE}").map_err(|error| error.to_string()),
        _ => Err(USAGE.into()),
    }
}

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("error: {error}")).map_or(2.into(), |()| ExitCode::SUCCESS)
}
