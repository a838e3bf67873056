//! The examples' protocols, on the vectors of those who deployed them.

#[path = "../../examples/oprf/batches.rs"]
mod batches;
#[path = "../../examples/oprf/ciphersuites.rs"]
mod ciphersuites;
#[path = "../../examples/oprf/protocol.rs"]
mod protocol;
#[path = "../../examples/oprf/ristretto255.rs"]
mod ristretto255;
#[path = "../../examples/timelock/scheme.rs"]
mod timelock;

use crate::suite::decode;
use crate::vectors::{list, load, text, unhex};
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::{ff::PrimeField, suites::*};
use protocol as oprf;
use serde_json::Value;

fn check_oprf<S: oprf::Ciphersuite>() {
    let file = load("rfc9497_oprf");
    let mut base_modes = list(&file["suites"]).iter().filter(|suite| suite["mode"] == 0);
    let suite = base_modes.find(|suite| suite["identifier"] == S::IDENTIFIER).unwrap();
    let key = oprf::derive_key::<S>(
        &unhex(&suite["seed"]).try_into().unwrap(),
        &unhex(&suite["keyInfo"]),
    )
    .unwrap();
    assert_eq!(
        (key.get().to_repr().as_ref(), list(&suite["vectors"]).len()),
        (&unhex(&suite["skSm"])[..], 2)
    );
    for case in list(&suite["vectors"]) {
        let input = unhex(&case["Input"]);
        let blind = oprf::deserialize_scalar::<S>(&unhex(&case["Blind"])).unwrap();
        let request = oprf::blind::<S>(&input, &blind).unwrap();
        let answer = oprf::blind_evaluate::<S>(&key, request.as_ref()).unwrap();
        let output = oprf::finalize::<S>(&input, &blind, answer.as_ref()).unwrap();
        assert_eq!(
            [request.as_ref(), answer.as_ref(), &output],
            ["BlindedElement", "EvaluationElement", "Output"].map(|key| unhex(&case[key]))
        );
        assert_eq!(oprf::evaluate::<S>(&key, &input).unwrap(), output);
    }
    // Ten of each case fill the widest lanes.
    let column = |key: &str| Vec::from_iter((0..20).map(|i| unhex(&suite["vectors"][i % 2][key])));
    let blinds =
        Vec::from_iter(column("Blind").iter().map(|b| oprf::deserialize_scalar::<S>(b).unwrap()));
    let requests = batches::blind::<S>(&column("Input"), &blinds).unwrap();
    let answers = batches::blind_evaluate::<S>(&key, &requests).unwrap();
    assert!(requests.iter().map(AsRef::as_ref).eq(column("BlindedElement")));
    assert_eq!(
        batches::finalize::<S>(&column("Input"), &blinds, &answers).unwrap(),
        column("Output")
    );
    assert!(oprf::blind_evaluate::<S>(&key, S::Output::identity().to_bytes().as_ref()).is_err());
}

#[test]
fn rfc_9497() {
    check_oprf::<Ristretto255>();
    check_oprf::<Decaf448>();
    check_oprf::<P256Sswu>();
    check_oprf::<P384Sswu>();
    check_oprf::<P521Sswu>();
}

#[test]
fn rfc_9497_on_decaf448() {
    let file = load("decaf448");
    let cases: Vec<_> = list(&file["oprf"]).iter().filter(|case| case["mode"] == 0).collect();
    assert_eq!(cases.len(), 2);
    for case in cases {
        let key = oprf::derive_key::<Decaf448>(
            &unhex(&case["seed"]).try_into().unwrap(),
            &unhex(&case["key_info"]),
        )
        .unwrap();
        let blind = oprf::deserialize_scalar::<Decaf448>(&unhex(&case["blind"])).unwrap();
        let request = oprf::blind::<Decaf448>(&unhex(&case["msg"]), &blind).unwrap();
        let answer = oprf::blind_evaluate::<Decaf448>(&key, request.as_ref()).unwrap();
        assert_eq!(
            [key.get().to_repr(), request, answer].map(|bytes| bytes.to_vec()),
            ["sk", "blinded", "evaluated"].map(|key| unhex(&case[key]))
        );
    }
}

fn element<G: GroupEncoding>(value: &Value) -> G {
    decode(&unhex(value)).unwrap()
}

fn check_timelock<B: timelock::Beacon>(group: &str) {
    let file = load("tlock_ibe");
    let case =
        list(&file["ciphertexts"]).iter().find(|case| case["identities_in"] == group).unwrap();
    let (key, round, signature) = (
        element(&case["public_key"]),
        case["round"].as_u64().unwrap(),
        element(&case["signature"]),
    );
    assert!(
        text(&case["dst"]) == B::TAG.as_bytes() && timelock::verify::<B>(&key, round, &signature)
    );

    let mut ciphertext =
        timelock::Ciphertext { u: element(&case["U"]), v: unhex(&case["V"]), w: unhex(&case["W"]) };
    let [message, sigma] = ["message", "sigma"].map(|key| unhex(&case["derived"][key]));
    assert_eq!(timelock::decrypt::<B>(&signature, &ciphertext).as_ref(), Some(&message));
    assert_eq!(timelock::encrypt::<B>(&key, round, &message, &sigma).as_ref(), Some(&ciphertext));
    ciphertext.w[0] ^= 1;
    assert_eq!(timelock::decrypt::<B>(&signature, &ciphertext), None);
}

#[test]
fn both_timelock_ciphertexts_open_and_are_made_again() {
    check_timelock::<Bls12381G1>("G1");
    check_timelock::<Bls12381G2>("G2");
}

#[test]
fn the_signatures_of_drand_verify() {
    let file = load("drand_quicknet");
    for case in list(&file["rounds"]) {
        let (key, round) = (element(&file["public_key"]), case["round"].as_u64().unwrap());
        let verdicts = [round, round + 1]
            .map(|round| timelock::verify::<Bls12381G1>(&key, round, &element(&case["signature"])));
        assert_eq!(verdicts, [true, false]);
    }
}
