//! A private set intersection by Diffie–Hellman, with both parties in one program.
//!
//! Each party hashes its identities and multiplies them by its own key; the other multiplies them
//! again. Equal identities then have equal bytes. The client learns which of its identities the
//! server has, and each learns the size of the other's set. Both must follow the protocol, and a
//! real server shuffles what it sends. `quasi127` has had no outside review; any suite fits here.
//!
//! Run it with `cargo run --release --example set_intersection -- client.txt server.txt`. A file is
//! UTF-8 with one identity a line. White space around an identity is dropped.

#[path = "common/nonzero.rs"]
mod nonzero;

use indicatif::ProgressBar;
use jacobian_encode::{Dst, Suite, group::Group, group::GroupEncoding};
use nonzero::NonZero;
use rayon::prelude::*;
use std::io::{self, BufWriter, Write};
use std::{collections::HashSet, error::Error, path::Path, process::ExitCode};

type Chosen = jacobian_encode::suites::Quasi127;
type Element = <Chosen as Suite>::Output;
type Wire = <Chosen as Suite>::Repr;

/// The identities of one batch, and of all the batches that are under way at once.
const BATCH: usize = 1024;
const BLOCK: usize = 64 * BATCH;

struct Party {
    key: NonZero<<Chosen as Suite>::Scalar>,
}

impl Party {
    fn multiply(&self, elements: &[Element]) -> Vec<Wire> {
        let (mut products, mut bytes) = (elements.to_vec(), vec![Wire::default(); elements.len()]);
        Chosen::multiply_batch(elements, self.key.get(), &mut products);
        Chosen::to_bytes_batch(&products, &mut bytes);
        bytes
    }

    /// What a party sends of its own identities.
    fn offer(&self, identities: &[&str], dst: &Dst) -> Vec<Wire> {
        let mut elements = vec![Element::default(); identities.len()];
        Chosen::hash_batch(identities, dst, &mut elements);
        self.multiply(&elements)
    }

    /// What it makes of the other's offer. Decoding refuses all that is outside the group. The
    /// identity is refused too: no key changes it, so it would match for every party.
    fn answer(&self, offer: &[Wire]) -> Result<Vec<Wire>, String> {
        let mut elements = vec![Element::default(); offer.len()];
        Chosen::from_bytes_batch(offer, &mut elements).map_err(|error| error.to_string())?;
        if elements.iter().any(|element| element.is_identity().into()) {
            return Err("the offer holds the identity".into());
        }
        Ok(self.multiply(&elements))
    }
}

fn read(path: &Path) -> Result<String, String> {
    let text = std::fs::read_to_string(path)
        .map_err(|error| format!("cannot read {path:?} as UTF-8: {error}"))?;
    if text.contains('\0') {
        Err(format!("{path:?} has a NUL: probably UTF-16; save it as UTF-8"))
    } else {
        Ok(text)
    }
}

fn identities(text: &str) -> Vec<&str> {
    let lines = text.trim_start_matches('\u{feff}').split(['\r', '\n']);
    lines.map(str::trim).filter(|line| !line.is_empty()).collect()
}

fn run() -> Result<(), Box<dyn Error>> {
    let [client_path, server_path] = &std::env::args_os().skip(1).collect::<Vec<_>>()[..] else {
        return Err("usage: set_intersection CLIENT_FILE SERVER_FILE".into());
    };
    let texts = [read(client_path.as_ref())?, read(server_path.as_ref())?];
    let [client_set, server_set] = texts.each_ref().map(|text| identities(text));
    let [client, server] = [(); 2].map(|()| Party { key: NonZero::random(&mut rand::rng()) });
    let dst = Dst::new(b"EXAMPLE-SET-INTERSECTION-V01")?;

    let bar = ProgressBar::new((client_set.len() + server_set.len()) as u64);
    assert!(server.answer(&[Element::identity().to_bytes()]).is_err());
    let exchange = |block: &[&str], owner: &Party, other: &Party| {
        let batches = block.par_chunks(BATCH).map(|batch| {
            other.answer(&owner.offer(batch, &dst)).inspect(|_| bar.inc(batch.len() as u64))
        });
        batches.collect::<Result<Vec<_>, _>>().map(|answers| answers.concat())
    };

    let mut servers = HashSet::with_capacity(server_set.len());
    for block in server_set.chunks(BLOCK) {
        servers.extend(exchange(block, &server, &client)?);
    }
    let mut output = BufWriter::new(io::stdout().lock());
    for block in client_set.chunks(BLOCK) {
        let answers = exchange(block, &client, &server)?;
        let mut shared = block.iter().zip(&answers).filter(|pair| servers.remove(pair.1));
        bar.suspend(|| {
            shared.try_for_each(|pair| writeln!(output, "{}", pair.0)).and_then(|()| output.flush())
        })?;
    }
    bar.finish_and_clear();
    Ok(())
}

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("error: {error}")).map_or(2.into(), |()| ExitCode::SUCCESS)
}
