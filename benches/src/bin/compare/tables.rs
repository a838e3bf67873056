//! The results, as Markdown.

use crate::measure::{Times, duration};

pub const BACKENDS: [&str; 2] = ["AVX2", "IFMA"];

/// Each standard suite that a peer has, with that peer.
pub const STANDARDS: [(&str, &str); 8] = [
    ("bls12-381-g1", "blst G1"),
    ("bls12-381-g2", "blst G2"),
    ("p256-sswu", "p256"),
    ("p384-sswu", "p384"),
    ("p521-sswu", "p521"),
    ("secp256k1-sswu", "k256"),
    ("edwards25519", "dalek edwards25519"),
    ("ristretto255", "dalek ristretto255, RFC 9380"),
];

pub fn is_ours(subject: &str) -> bool {
    !subject.contains(' ') && !STANDARDS.iter().any(|pair| pair.1 == subject)
}

/// The vector backends that were measured.
fn backends(times: &Times) -> impl Iterator<Item = &'static str> + Clone {
    BACKENDS
        .into_iter()
        .filter(|backend| times.find(&format!("hash-{backend}"), "quasi127").is_some())
}

fn table(
    title: &str,
    note: &str,
    header: &str,
    rows: impl IntoIterator<Item = Vec<String>>,
) -> String {
    let rows: String =
        rows.into_iter().map(|cells| format!("| {} |\n", cells.join(" | "))).collect();
    let rule = "|---".repeat(header.split('|').count());
    format!("\n## {title}\n\n{note}\n\n| {header} |\n{rule}|\n{rows}")
}

fn ratio(value: f64) -> String {
    format!("{value:.2}×")
}

/// Our time in the build for this CPU, or a peer's in whichever build suits it better.
pub fn fair_time(default: &Times, native: &Times, group: &str, subject: &str) -> Option<f64> {
    let time = native.find(group, subject)?;
    Some(if is_ours(subject) { time } else { time.min(default.of(group, subject)) })
}

fn ratios(default: &Times, native: &Times) -> String {
    let (dalek, crrl, gls) = ("dalek ristretto255", "crrl ristretto255", "crrl GLS254");
    let mut pairs = Vec::new();
    for (what, peers) in [
        ("hash", &[crrl, dalek, gls][..]),
        ("multiply", &[crrl]),
        ("step", &[crrl, "dalek ristretto255, batch", gls]),
    ] {
        pairs.extend(
            ["quasi127", "hessian255"]
                .iter()
                .flat_map(|&suite| peers.iter().map(move |&peer| (what, suite, peer))),
        );
    }
    pairs.push(("hash", "p384-icart", "p384"));
    pairs.extend(STANDARDS.map(|(suite, peer)| ("hash", suite, peer)));
    let row = |(what, suite, peer): (&str, &str, &str)| {
        let groups = [what.to_owned()]
            .into_iter()
            .chain(backends(native).map(|backend| format!("{what}-{backend}")));
        let cell = |group: String| {
            let [native, default] = [native, default]
                .map(|times| ratio(times.of(what, peer) / times.of(&group, suite)));
            format!("{native} ({default})")
        };
        [format!("`{suite}` {what}"), peer.into()].into_iter().chain(groups.map(cell)).collect()
    };
    let batches: String = backends(native).map(|backend| format!(" | {backend} batch")).collect();
    table(
        "Beside peers",
        "The peer's time over ours, so above 1× we are faster. Both sides come from one run of the native \
         build, or in brackets of the default build.",
        &format!("ours | peer | single{batches}"),
        pairs.into_iter().map(row),
    )
}

fn operations(default: &Times, native: &Times) -> String {
    let mut groups = ["hash", "multiply", "generator", "to-bytes", "from-bytes", "step"]
        .map(String::from)
        .to_vec();
    groups.extend(
        backends(native)
            .flat_map(|backend| ["hash", "step"].map(|what| format!("{what}-{backend}"))),
    );
    let row = |subject: &str| {
        let cell = |group: &String| {
            fair_time(default, native, group, subject).map_or(String::new(), duration)
        };
        [subject.to_owned()].into_iter().chain(groups.iter().map(cell)).collect()
    };
    let pairings = ["genus 2", "bls12_381"].map(|subject| native.of("pairing", subject));
    table(
        "Times",
        "Ours in the native build, and each peer in its better build. `generator` is `mul_by_generator`. A column \
         that names a backend is the time for each element of a batch.",
        &format!("group | {}", groups.join(" | ")),
        native.subjects("multiply").into_iter().map(row),
    ) + &format!(
        "\nThe pairing of the genus-2 example takes {}, which is {:.0} times as long as one of the `bls12_381` crate.\n",
        duration(pairings[0]),
        pairings[0] / pairings[1],
    )
}

fn breakdown(native: &Times) -> String {
    let row = |(suite, backend): (&str, Option<&str>)| {
        let suffix = backend.map_or(String::new(), |backend| format!("-{backend}"));
        let [total, expander, powers] =
            ["hash", "expander", "powers"].map(|part| native.of(&format!("{part}{suffix}"), suite));
        let times = [total, expander, powers, total - expander - powers].map(duration);
        [format!("`{suite}`"), backend.unwrap_or("single").into()]
            .into_iter()
            .chain(times)
            .collect()
    };
    let scaling = native
        .subjects("scaling")
        .into_iter()
        .map(|count| format!("{} for {count}", duration(native.of("scaling", count))));
    let note = format!(
        "Native build. The rest is reduction, the maps' other products, the sum and the cofactor, \
         found by subtraction.\nRustCrypto's expander takes {} for the 128 bytes of `quasi127`.\n\
         A `quasi127` hash in a batch takes {} messages.",
        duration(native.of("expander", "hash2curve")),
        scaling.collect::<Vec<_>>().join(", "),
    );
    let modes = [None].into_iter().chain(backends(native).map(Some));
    let rows = native
        .subjects("powers")
        .into_iter()
        .flat_map(|suite| modes.clone().map(move |mode| (suite, mode)));
    table(
        "Where the time of a hash goes",
        &note,
        "suite | backend | total | expander | exponentiations | rest",
        rows.map(row),
    )
}

fn maps(times: &Times) -> String {
    let row = |family: &str| {
        let cell = |group| times.find(group, family).map_or(String::new(), duration);
        let overhead = ratio(times.of("map", family) / times.of("map-powers", family));
        vec![
            family.into(),
            cell("map"),
            overhead,
            cell("map-batch"),
            cell("preimages"),
            cell("exceptional"),
        ]
    };
    let header =
        "family | map | over its exponentiations | in a batch | preimages | exceptional set";
    table(
        "Maps",
        "Default build, over `p255` unless named.",
        header,
        times.subjects("map").into_iter().map(row),
    )
}

fn jacobians(times: &Times) -> String {
    let beside =
        |label: String, time: f64, unit: f64| vec![label, duration(time), ratio(time / unit)];
    let hash = |family: &str| {
        beside(family.into(), times.of("genus2", family), times.of("hash", "quasi127"))
    };
    let sum = |genus: &str| {
        let mut row = beside(genus.into(), times.of("cantor", genus), times.of("cantor", "3"));
        row.extend(genus.parse().map(|genus: f64| ratio(genus * genus / 9.0)));
        row
    };
    let (families, genera) =
        (times.subjects("genus2").into_iter(), times.subjects("cantor").into_iter());
    table(
        "Users' genus-2 curves",
        "`Genus2Group::hash` over `p127`, default build.",
        "family | hash | over a `quasi127` hash",
        families.map(hash),
    ) + &table(
        "The general law",
        "`Jacobian::add_vartime` over `p127`, default build.",
        "genus | addition | over genus 3 | g²/9",
        genera.map(sum),
    )
}

fn fields(times: &Times) -> String {
    let row = |name: &str| {
        let cells = |group: &str| match ["ours", "ff_derive"]
            .map(|side| times.find(group, &format!("{name}/{side}")))
        {
            [Some(ours), theirs] => {
                [duration(ours), theirs.map_or(String::new(), |theirs| ratio(theirs / ours))]
            }
            _ => Default::default(),
        };
        [name.to_owned()].into_iter().chain(cells("product")).chain(cells("cube-root")).collect()
    };
    table(
        "Fields beside `ff_derive`",
        "Default build. Products are in a dependent chain; its cube root is `pow_vartime`. \
         The primes are in `xtask/src/generate/samples.rs`.",
        "field | product | we are faster by | cube root | we are faster by",
        times
            .subjects("product")
            .into_iter()
            .filter_map(|subject| subject.strip_suffix("/ours"))
            .map(row),
    )
}

pub fn all(default: &Times, native: &Times) -> String {
    [
        ratios(default, native),
        operations(default, native),
        breakdown(native),
        maps(default),
        jacobians(default),
        fields(default),
    ]
    .concat()
}
