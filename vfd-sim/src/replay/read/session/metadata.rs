//! The description of a session: its channels, its sample rate, and where its samples are.

use std::collections::BTreeMap;
use std::io::Read;

use super::archive::{Archive, Member, damaged};
use crate::replay::error::ReplayError;
use crate::replay::read::period::Period;
use crate::replay::read::text::decode;
use crate::replay::read::{Header, Signal};

const LONGEST_METADATA: u64 = 1 << 20;
const MOST_CHANNELS: usize = 1024;
/// An idle bus packs 1,000 to 1, so a ratio cannot tell a recording from a decompression bomb.
/// This is almost twelve minutes of eight channels at 24 MHz.
const MOST_SAMPLE_BYTES: u64 = 16 << 30;

pub(super) struct Metadata {
    pub(super) header: Header,
    /// The bytes in one sample. Channel 1 is the lowest bit of the first.
    pub(super) unit_size: usize,
    /// The members that hold the samples, in order.
    pub(super) chunks: Vec<Member>,
}

impl Metadata {
    pub(super) fn read(archive: &Archive) -> Result<Self, ReplayError> {
        let text = read_text(archive)?;
        let device = device_keys(&text)?;
        let probe_bit = |key: &str| {
            key.strip_prefix("probe")?
                .parse::<usize>()
                .ok()?
                .checked_sub(1)
        };
        // A disabled channel has no name, but keeps its bit.
        let names: BTreeMap<_, _> = device
            .iter()
            .filter_map(|(key, name)| Some((probe_bit(key)?, name)))
            .collect();
        let (Some(&last_bit), Some(stem)) = (names.keys().last(), device.get("capturefile")) else {
            let message = "the session has no logic channels, and analogue ones are not read";
            return Err(ReplayError::Format(message.into()));
        };
        let unit_size = device.get("unitsize").and_then(|size| size.parse().ok());
        let unit_size: usize = unit_size.ok_or_else(|| damaged("it states no unit size"))?;
        if unit_size > MOST_CHANNELS / 8 {
            return Err(ReplayError::Format(format!(
                "the session has more than the limit of {MOST_CHANNELS} channels"
            )));
        }
        if unit_size == 0 {
            return Err(damaged("its unit size is 0"));
        }
        // Some analysers send fewer bytes when their upper channels are not in use.
        let names = names.range(..=last_bit.min(8 * unit_size - 1));
        let signals = names.map(|(&bit, name)| Signal::channel(bit, &unescape(name)));
        let header = Header {
            sample_period: device
                .get("samplerate")
                .and_then(|rate| Period::from_rate(rate)),
            is_table: true,
            signals: signals.collect(),
            ..Header::default()
        };
        Ok(Self {
            header,
            unit_size,
            chunks: find_chunks(archive, stem)?,
        })
    }
}

fn read_text(archive: &Archive) -> Result<String, ReplayError> {
    let Some(member) = archive.member("metadata") else {
        let has = |name| archive.member(name).is_some();
        let advice = if has("meta.json") {
            "it looks like Saleae's own format, so export the raw data as CSV"
        } else if has("header") {
            "it looks like DSView's own format, so export a CSV or VCD from DSView"
        } else if has("[Content_Types].xml") || has("content.xml") {
            "it looks like a spreadsheet, so save it as CSV"
        } else {
            "unpack it, or export the recording as VCD"
        };
        let message = format!("this zip archive is not a sigrok session: {advice}");
        return Err(ReplayError::Format(message));
    };
    if member.size() > LONGEST_METADATA {
        return Err(ReplayError::Format(format!(
            "the session's metadata is longer than the limit of {} MiB",
            LONGEST_METADATA >> 20
        )));
    }
    let mut bytes = Vec::new();
    archive.open(member)?.read_to_end(&mut bytes)?;
    Ok(decode(&bytes))
}

/// The `key=value` lines under `[device 1]`.
fn device_keys(text: &str) -> Result<BTreeMap<&str, &str>, ReplayError> {
    let mut lines = text.lines().map(str::trim);
    let is_device = |line: &str| line.starts_with("[device");
    lines
        .find(|line| is_device(line))
        .ok_or_else(|| damaged("its metadata names no device"))?;
    if lines.clone().any(is_device) {
        let message = "the session holds several devices: save the one with the display alone";
        return Err(ReplayError::Format(message.into()));
    }
    let pairs = lines
        .take_while(|line| !line.starts_with('['))
        .filter_map(|line| line.split_once('='));
    Ok(pairs
        .map(|(key, value)| (key.trim(), value.trim()))
        .collect())
}

/// Undoes GLib's escapes for a backslash and a leading space.
fn unescape(value: &str) -> String {
    let parts = value.split(r"\\").map(|part| part.replace(r"\s", " "));
    parts.collect::<Vec<_>>().join(r"\").trim().into()
}

/// Old sessions have one member called `stem`, and newer ones `stem-1`, `stem-2` and so on.
fn find_chunks(archive: &Archive, stem: &str) -> Result<Vec<Member>, ReplayError> {
    let number = |name: &[u8]| -> Option<u64> {
        let name = std::str::from_utf8(name).ok()?;
        name.strip_prefix(stem)?.strip_prefix('-')?.parse().ok()
    };
    let members = archive.members.iter();
    let mut numbered: Vec<_> = members
        .filter_map(|(name, &member)| Some((number(name)?, member)))
        .collect();
    numbered.sort_by_key(|&(number, _)| number);
    if let Some((due, _)) = (1..)
        .zip(&numbered)
        .find(|(due, (number, _))| due != number)
    {
        return Err(damaged(format_args!(
            "part {due} of its samples is missing"
        )));
    }
    let chunks = match archive.member(stem) {
        Some(whole) => vec![whole],
        None => numbered.into_iter().map(|(_, member)| member).collect(),
    };
    if chunks.is_empty() {
        return Err(ReplayError::Format("the session holds no samples".into()));
    }
    if chunks.iter().map(Member::size).fold(0, u64::saturating_add) > MOST_SAMPLE_BYTES {
        return Err(ReplayError::Format(format!(
            "the session unpacks to more than the limit of {} GiB: export VCD instead",
            MOST_SAMPLE_BYTES >> 30
        )));
    }
    Ok(chunks)
}
