//! The benchmark cases, which `cargo bench` and `cargo compare` both run.

mod fields;
mod jacobians;
mod maps;
mod peers;
mod suites;

use sha2::{Digest, Sha256};
use std::hint::black_box;

/// The messages of one batch.
const BATCH: usize = 256;

/// Something to time.
#[allow(missing_debug_implementations, reason = "it holds a closure")]
pub struct Case {
    /// `group/subject` or `group/subject/variant`.
    pub name: String,
    /// How many operations one run does.
    pub operations: usize,
    /// One run.
    pub run: Box<dyn FnMut()>,
}

#[derive(Default)]
struct Cases(Vec<Case>);

impl Cases {
    fn add_many<T>(
        &mut self,
        name: impl Into<String>,
        operations: usize,
        mut run: impl FnMut() -> T + 'static,
    ) {
        self.0.push(Case {
            name: name.into(),
            operations,
            run: Box::new(move || drop(black_box(run()))),
        });
    }

    /// Runs `work` on a different 32-byte message each time.
    fn each_message<T>(&mut self, name: String, work: impl Fn(&[u8]) -> T + 'static) {
        let mut messages = messages(BATCH).into_iter().cycle();
        self.add(name, move || messages.next().map(|message| work(black_box(&message))));
    }

    /// The single operations of a group, and the step of a protocol that they make up.
    fn group<G: Copy + 'static, B: 'static>(
        &mut self,
        name: &str,
        hash: impl Fn(&[u8]) -> G + Clone + 'static,
        multiply: impl Fn(G) -> G + Copy + 'static,
        encode: fn(G) -> B,
        decode: fn(&B) -> G,
    ) {
        let (element, bytes) = (hash(b"base"), encode(hash(b"base")));
        self.each_message(format!("hash/{name}"), hash.clone());
        self.add(format!("multiply/{name}"), move || multiply(black_box(element)));
        self.add(format!("to-bytes/{name}"), move || encode(black_box(element)));
        self.add(format!("from-bytes/{name}"), move || decode(black_box(&bytes)));
        self.each_message(format!("step/{name}"), move |message| {
            encode(multiply(decode(&black_box(encode(multiply(hash(message)))))))
        });
    }

    fn add<T>(&mut self, name: impl Into<String>, run: impl FnMut() -> T + 'static) {
        self.add_many(name, 1, run);
    }
}

fn messages(count: usize) -> Vec<[u8; 32]> {
    (0..count).map(|i| Sha256::digest(i.to_be_bytes()).into()).collect()
}

/// Every case.
pub fn cases() -> Vec<Case> {
    let mut cases = Cases::default();
    suites::add(&mut cases);
    peers::add(&mut cases);
    maps::add(&mut cases);
    jacobians::add(&mut cases);
    fields::add(&mut cases);
    cases.0
}
