//! The Rust module of a suite. `gen-suite` and `codegen` both write theirs here.
//!
//! Its paths start with `crate::` and `::field_core::`, as inside the libraries. The keys of a
//! built-in preset's table `module` are listed in `docs/architecture.md`.

use super::family::{Family, Parameters};
use super::models::Format;
use super::shortcuts::{self, Shortcut};
use super::values::Printer;
use super::{endomorphism, field, file::Preset, group::Group};
use crate::Failure;
use crate::tables::{literal, prime_field::PrimeField};
use jacobian_encode::FiniteField;
use num_bigint::BigUint;

/// The names of a suite and its types.
#[derive(Debug)]
pub struct Names {
    /// `Suite::NAME`.
    pub name: String,
    /// The suite's type.
    pub suite: String,
    /// What the names of the group and of its elements begin with.
    pub prefix: String,
    /// The prime or binary field.
    pub base: String,
    /// The scalars.
    pub scalar: String,
}

/// What the parts of a module are written from.
struct Module<'a, F> {
    preset: &'a Preset,
    group: &'a Group<'a, F>,
    names: &'a Names,
    printer: Printer<'a>,
    zero: F,
    /// The types of the coordinates' field and of the model.
    field: String,
    model: String,
    generator: Vec<F>,
    shortcut: Option<Shortcut>,
    /// Before a constant that a shortcut may need.
    visibility: &'static str,
}

/// The items of a checked group, and of the suite, whose doc comment is `doc`.
pub fn source<F: FiniteField>(
    preset: &Preset,
    group: &Group<'_, F>,
    order: &BigUint,
    names: &Names,
    doc: &str,
) -> Result<String, Failure> {
    let (zero, base) = (group.curves.last().coefficient(0).zero_like(), &names.base);
    let field = if F::EXTENDS { format!("::field_core::Fp2<{base}>") } else { base.clone() };
    let prime = PrimeField::new(
        base,
        if F::EXTENDS { field::order(&zero).sqrt() } else { field::order(&zero) },
        BigUint::ZERO,
    );
    let elements = group.curves.isogeny.as_ref().map_or(0, |isogeny| isogeny.borrow().y.len());
    let is_long = !F::BINARY && (prime.prime.bits() > 576 || elements > 16);
    let printer = Printer { base, as_limbs: is_long.then_some(&prime) };
    let generator = group.generator(preset)?;
    let shortcut = shortcuts::find(group, [order, &preset.cofactor()?], &generator, &printer);
    let model = match (group.format, &shortcut) {
        (Format::Rfc9496, _) => {
            format!("crate::models::quotient::QuotientModel<{}Quotient>", names.suite)
        }
        (_, Some(Shortcut { kind, .. })) => format!("crate::define::Genus2Model<{field}, {kind}>"),
        _ => format!("crate::define::{}<{field}>", group.model.names().0),
    };
    let visibility = if preset.get("module.type").is_some() { "pub(crate) " } else { "" };
    let module = Module {
        preset,
        group,
        names,
        printer,
        zero,
        field,
        model,
        generator,
        shortcut,
        visibility,
    };

    let mut items = vec![module.suite_type(doc), module.curve()?, module.suite()?, module.map()];
    if preset.get("module.group-from").is_none() {
        items.extend([module.group_types(), module.constants(), module.group_params(order)?]);
    }
    items.retain(|item| !item.is_empty());
    Ok(items.join("\n"))
}

impl<F: FiniteField> Module<'_, F> {
    /// Whether a hand-written file has this part.
    fn has_shortcut(&self, part: &str) -> bool {
        self.preset
            .list("module.shortcuts")
            .is_some_and(|parts| parts.iter().any(|name| name == part))
    }

    fn is_quotient(&self) -> bool {
        self.group.format == Format::Rfc9496
    }

    fn repr(&self) -> String {
        literal::repr(self.group.format.length(&self.zero))
    }

    fn map_type(&self) -> &str {
        if self.is_quotient() { "crate::models::quotient::Rfc9496" } else { &self.names.suite }
    }

    fn suite_type(&self, doc: &str) -> String {
        let suite = &self.names.suite;
        format!(
            "{doc}#[derive(Clone, Copy, Debug)]\n{}pub struct {suite};\n",
            literal::allow_case(suite)
        )
    }

    fn curve(&self) -> Result<String, Failure> {
        if self.is_quotient() {
            return Ok(String::new());
        }
        let parameters = match self.preset.get("module.map-curve") {
            Some(text) => Parameters::parse(&self.zero, text)?,
            None => self.group.curves.parameters.clone(),
        };
        let (curve, family, suite) =
            (parameters.curve()?, parameters.type_name(), &self.names.suite);
        let length = curve
            .equation()
            .filter(|_| parameters.family() == Family::Hyperelliptic)
            .map(|equation| format!(", {}", equation.f.len()));
        let kind = format!("crate::{family}<{}{}>", self.field, length.unwrap_or_default());
        let mut value =
            self.printer.call(&format!("{family}::from_constants"), &curve.constants(), 4);
        if self.group.curves.shares_in_batches {
            value += ".sharing_trials_in_batches()";
        }
        Ok(format!(
            "\
#[rustfmt::skip]
#[allow(dead_code)]
impl {suite} {{
    /// The curve that the map reaches first, with that map.
    pub const CURVE: {kind} = {value};

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> {kind} {{
        Self::CURVE
    }}
}}
"
        ))
    }

    fn suite(&self) -> Result<String, Failure> {
        let Names { name, suite, prefix, base, scalar } = self.names;
        let (genus, security) = (self.group.curves.last().genus(), self.preset.security()?);
        let (part, parts) = match self.zero.byte_len().div_ceil(8) {
            words if F::BINARY => ("::field_core::fields::P127", words),
            _ => (base.as_str(), 1 + usize::from(F::EXTENDS)),
        };
        let input_len =
            if self.is_quotient() { self.zero.byte_len() } else { self.zero.uniform_len(security) };
        let (inputs, expansion) = (genus * parts, 2 * genus * input_len);
        let (hash, repr, map) = (self.preset.hash()?.type_name, self.repr(), self.map_type());
        Ok(format!(
            "\
#[rustfmt::skip]
impl crate::define::Sealed for {suite} {{}}

#[rustfmt::skip]
impl crate::Suite for {suite} {{
    const NAME: &'static str = {name:?};
    const SECURITY: usize = {security};
    type Output = {prefix}Element;
    type Affine = {prefix}Affine;
    type Mapped = crate::Mapped<{prefix}Group>;
    type Scalar = {scalar};
    type Repr = {repr};
    type Field = {part};
    type Inputs = [{part}; {inputs}];
    type Hash = ::field_core::{hash};
    type Expansion = ::field_core::Bytes<{expansion}>;
    type GroupLaw = {prefix}Group;
    type MapToCurve = {map};
}}
"
        ))
    }

    fn map(&self) -> String {
        if self.has_shortcut("map") || self.is_quotient() {
            return String::new();
        }
        let Self { names: Names { suite, prefix, .. }, field, model, .. } = self;
        let (sum, constant) = match self
            .group
            .curves
            .isogeny
            .as_ref()
            .map(|isogeny| isogeny.borrow())
        {
            None => (
                format!(
                    "let model = <{prefix}Group as crate::define::GroupParams>::model();\n        crate::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)"
                ),
                String::new(),
            ),
            Some(isogeny) => {
                let members = [
                    ("two_torsion", isogeny.two_torsion),
                    ("kernel", isogeny.kernel),
                    ("x", isogeny.x),
                    ("y", isogeny.y),
                ];
                let members = members
                    .map(|(name, list)| {
                        format!("    {name}: &{},\n", self.printer.elements(list, 4))
                    })
                    .concat();
                let constant = format!(
                    "\n#[rustfmt::skip]\nconst ISOGENY: crate::define::Isogeny<'static, {field}> = crate::define::Isogeny {{\n{members}}};\n"
                );
                ("ISOGENY.sum_of_maps(&Self::CURVE, inputs)".to_owned(), constant)
            }
        };
        // Only this family's maps share their work.
        let hashed = (self.group.curves.parameters.family() == Family::Hyperelliptic).then(|| {
            format!(
                "
    fn map_and_add_hashed<L>(inputs: crate::define::HashedInputs<'_, L>) -> crate::define::ProjectivePoint<{prefix}Group, L>
    where
        L: crate::define::Lanes<Scalar = {field}>,
    {{
        let model = <{prefix}Group as crate::define::GroupParams>::model();
        crate::define::CurveModel::sum_of_hashed_maps(&model, &Self::CURVE, inputs)
    }}
"
            )
        });
        let hashed = hashed.unwrap_or_default();
        format!(
            "\
#[rustfmt::skip]
impl crate::define::MapToCurve<{model}> for {suite} {{
    fn map_and_add<L>(inputs: &[L]) -> crate::define::ProjectivePoint<{prefix}Group, L>
    where
        L: crate::define::Lanes<Scalar = {field}>,
    {{
        {sum}
    }}
{hashed}}}
{constant}"
        )
    }

    fn group_types(&self) -> String {
        let Names { suite, prefix, .. } = self.names;
        let (length, allow) = (self.group.format.length(&self.zero), literal::allow_case(prefix));
        let layout = match self.group.format {
            Format::Sec1 => "those of SEC 1, with all zeros for the identity",
            Format::Pasta => "x in little-endian order, with the parity of y in the top bit",
            Format::Zcash => "those of ZCash's format",
            Format::Rfc8032 => "those of RFC 8032",
            Format::Rfc9496 => "those of RFC 9496",
            Format::Tangent => "x + y + d, with the parity of x − y in the top bit",
            Format::Genus2 { .. } => "two coefficients of u, and bits that fix v",
        };
        format!(
            "\
/// The group of prime order of [`{suite}`].
///
/// An element's {length} bytes are {layout}.
#[derive(Clone, Copy, Debug)]
{allow}pub struct {prefix}Group;

/// An element of [`{prefix}Group`].
#[rustfmt::skip]
{allow}pub type {prefix}Element = crate::Element<{prefix}Group>;

/// An element of [`{prefix}Group`] in affine coordinates.
#[rustfmt::skip]
{allow}pub type {prefix}Affine = crate::Affine<{prefix}Group>;
"
        )
    }

    /// The model, and its shortcut.
    fn constants(&self) -> String {
        let Self { visibility, field, model, .. } = self;
        let item = |name: &str, kind: &str, value: &str| {
            format!("#[rustfmt::skip]\n{visibility}const {name}: {kind} = {value};\n")
        };
        let value = self.printer.call(
            &format!("define::{}::from_constants", self.group.model.names().0),
            &self.group.model.constants(),
            0,
        );
        let items = if self.is_quotient() {
            let marker = format!(
                "/// Names the group's formulas.\n#[derive(Clone, Copy, Debug)]\npub struct {}Quotient;\n",
                self.names.suite
            );
            vec![
                marker,
                item("EDWARDS", &format!("crate::define::EdwardsModel<{field}>"), &value),
                item("MODEL", model, "crate::models::quotient::QuotientModel::NEW"),
            ]
        } else if let Some(shortcut) = &self.shortcut {
            vec![item("MODEL", model, &format!("{value}.with_shortcut({})", shortcut.value))]
        } else {
            vec![item("MODEL", model, &value)]
        };
        items.join("\n")
    }

    fn group_params(&self, order: &BigUint) -> Result<String, Failure> {
        let Self { names: Names { prefix, scalar, .. }, field, model, visibility, .. } = self;
        let (cofactor, multiplier) = match self.is_quotient() {
            true => (1u8.into(), 1u8.into()),
            false => (self.preset.cofactor()?, self.group.multiplier.clone()),
        };
        let mut constants =
            format!("    const COFACTOR: &'static [u8] = {};\n", literal::bytes(&cofactor, 4));
        if multiplier != cofactor {
            constants += &format!(
                "    const MULTIPLIER: &'static [u8] = {};\n",
                literal::bytes(&multiplier, 4)
            );
        }
        let mut after = String::new();
        if !self.has_shortcut("law") {
            after += &format!(
                "\n#[rustfmt::skip]\nimpl crate::define::GroupLaw for {prefix}Group {{}}\n"
            );
        }
        let length = self.zero.byte_len() as u64;
        let (format, long) = match self.group.format {
            Format::Sec1 => ("define::Sec1", Some(("Sec1Uncompressed", 1 + 2 * length))),
            Format::Pasta => ("define::Pasta", Some(("Sec1Uncompressed", 1 + 2 * length))),
            Format::Zcash => ("define::Zcash<true>", Some(("Zcash<false>", 2 * length))),
            Format::Rfc8032 => ("define::Rfc8032", None),
            Format::Rfc9496 => ("models::quotient::Rfc9496", None),
            Format::Tangent => ("define::TangentFormat", None),
            Format::Genus2 { marked: true } => {
                let is_mumford = self.preset.get("module.long-bytes") == Some("mumford");
                (
                    "define::Genus2Format<true>",
                    is_mumford.then_some(("MumfordFormat", 1 + 4 * length)),
                )
            }
            Format::Genus2 { marked: false } => ("define::Genus2Format<false>", None),
        };
        if let Some((format, length)) = long {
            after += &format!(
                "\n#[rustfmt::skip]\nimpl crate::define::Uncompressed for {prefix}Group {{\n    type LongFormat = crate::define::{format};\n    type LongRepr = {};\n}}\n",
                literal::repr(length)
            );
        }
        if let Some(found) = endomorphism::find(self.group, order, &self.generator) {
            let kind = format!("crate::define::Endomorphism<'static, {field}>");
            let powers: Vec<String> =
                found.powers.iter().map(|pair| self.printer.factors(pair, 8)).collect();
            let (conjugates, powers, lattice) =
                (found.conjugates, literal::array(&powers, 1, 4), found.lattice.source(4));
            constants += &format!(
                "    const ENDOMORPHISM: Option<&'static {kind}> = Some(&ENDOMORPHISM);\n"
            );
            after += &format!(
                "\n#[rustfmt::skip]\n{visibility}const ENDOMORPHISM: {kind} = crate::define::Endomorphism {{\n    conjugates: {conjugates},\n    powers: &{powers},\n    lattice: {lattice},\n}};\n"
            );
        }
        let coordinates = match self.group.format {
            Format::Rfc9496 => field.clone(),
            Format::Genus2 { .. } => format!("crate::Genus2Divisor<{field}>"),
            _ => format!("crate::subtle::CtOption<({field}, {field})>"),
        };
        let (repr, map, generator) =
            (self.repr(), self.map_type(), self.printer.elements(&self.generator, 12));
        Ok(format!(
            "\
#[rustfmt::skip]
impl crate::define::GroupParams for {prefix}Group {{
    type Field = {field};
    type Scalar = {scalar};
    type Repr = {repr};
    type Coordinates = {coordinates};
    type Model = {model};
    type Format = crate::{format};
    type Map = {map};
{constants}
    #[inline]
    fn model() -> Self::Model {{
        MODEL
    }}

    fn generator() -> crate::define::ProjectivePoint<Self> {{
        const {{
            {generator}
        }}
    }}

    fn generator_table() -> &'static crate::define::GeneratorTable<Self::Field> {{
        static TABLE: crate::define::GeneratorTable<{field}> = crate::define::Cached::empty();
        &TABLE
    }}
}}
{after}"
        ))
    }
}
