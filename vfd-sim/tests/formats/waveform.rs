//! Made-up bus traffic, and the files that analysers would save it as.

use std::io::Write;

pub(crate) const TEXT: &str = "Volume -28.75 dB";

/// The levels of some channels at each microsecond at which one changes. The first is bit 0.
#[derive(Clone)]
pub(crate) struct Waveform {
    pub(crate) names: Vec<String>,
    pub(crate) rows: Vec<(u64, u32)>,
}

/// RS and the nibble of each write that starts a 4-bit display and shows `text`.
pub(crate) fn nibbles(text: &str) -> Vec<(u8, u8)> {
    let commands = [0x33, 0x32, 0x28, 0x0C, 0x06, 0x80].map(|byte| (0, byte));
    let bytes = commands
        .into_iter()
        .chain(text.bytes().map(|byte| (1, byte)));
    bytes
        .flat_map(|(rs, byte)| [(rs, byte >> 4), (rs, byte & 15)])
        .collect()
}

impl Waveform {
    /// `names` has commas between them.
    pub(crate) fn new(names: &str, idle: u32) -> Self {
        Self {
            names: names.split(',').map(String::from).collect(),
            rows: vec![(0, idle)],
        }
    }

    pub(crate) fn after(&mut self, microseconds: u64, levels: u32) {
        let (time, _) = self.rows[self.rows.len() - 1];
        self.rows.push((time + microseconds, levels));
    }

    pub(crate) fn parallel(text: &str) -> Self {
        let mut waveform = Self::new("RS,E,DB4,DB5,DB6,DB7", 0);
        for (rs, nibble) in nibbles(text) {
            let levels = u32::from(rs | nibble << 2);
            waveform.after(61, levels);
            waveform.after(4, levels | 2);
            waveform.after(5, levels);
        }
        waveform.after(50, 0);
        waveform
    }

    /// Moves each channel to its place in `places`, among channels with new names.
    pub(crate) fn rewired(&self, names: &str, places: &[u32]) -> Self {
        let moved = |levels: u32| {
            (0..)
                .zip(places)
                .map(|(from, to)| (levels >> from & 1) << to)
                .sum()
        };
        Self {
            rows: self
                .rows
                .iter()
                .map(|&(time, levels)| (time, moved(levels)))
                .collect(),
            ..Self::new(names, 0)
        }
    }

    /// As Logic 2 exports it.
    pub(crate) fn csv(&self) -> String {
        self.table("Time [s]", ",", |seconds| format!("{seconds:.9}"))
    }

    pub(crate) fn table(
        &self,
        heading: &str,
        delimiter: &str,
        time: impl Fn(f64) -> String,
    ) -> String {
        let mut table = format!("{heading}{delimiter}{}\n", self.names.join(delimiter));
        for &(microseconds, levels) in &self.rows {
            table += &time(microseconds as f64 / 1e6);
            for bit in 0..self.names.len() {
                table += &format!("{delimiter}{}", levels >> bit & 1);
            }
            table += "\n";
        }
        table
    }

    pub(crate) fn vcd(&self) -> String {
        let mut vcd = String::from("$timescale 1 us $end\n");
        for (code, name) in ('a'..).zip(&self.names) {
            vcd += &format!("$var wire 1 {code} {name} $end\n");
        }
        vcd += "$enddefinitions $end";
        for &(time, levels) in &self.rows {
            vcd += &format!("\n#{time}");
            for (code, bit) in ('a'..).zip(0..self.names.len()) {
                vcd += &format!(" {}{code}", levels >> bit & 1);
            }
        }
        vcd + "\n"
    }

    /// One sample for each microsecond.
    pub(crate) fn samples(&self, unit_size: usize) -> Vec<u8> {
        let mut samples = Vec::new();
        for (index, &(time, levels)) in self.rows.iter().enumerate() {
            let end = self.rows.get(index + 1).map_or(time + 1, |next| next.0);
            let sample = &u128::from(levels).to_le_bytes()[..unit_size];
            samples.extend(sample.repeat((end - time) as usize));
        }
        samples
    }

    /// A session's description. A channel with no name is disabled.
    pub(crate) fn metadata(&self, unit_size: usize) -> String {
        let mut metadata = format!(
            "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\n\
             total probes={}\nsamplerate=1 MHz\nunitsize={unit_size}\n",
            self.names.len()
        );
        for (number, name) in (1..).zip(&self.names).filter(|(_, name)| !name.is_empty()) {
            metadata += &format!("probe{number}={name}\n");
        }
        metadata
    }

    pub(crate) fn session(&self) -> Vec<u8> {
        session(&self.metadata(2), &self.samples(2))
    }
}

pub(crate) fn session(metadata: &str, samples: &[u8]) -> Vec<u8> {
    zip([("metadata", metadata.as_bytes()), ("logic-1-1", samples)])
}

pub(crate) fn zip<'a>(members: impl IntoIterator<Item = (impl AsRef<str>, &'a [u8])>) -> Vec<u8> {
    let mut file = Vec::new();
    let mut archive = rawzip::ZipArchiveWriter::new(&mut file);
    for (name, bytes) in members {
        let (mut entry, config) = archive.new_file(name.as_ref()).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(bytes).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    file
}

pub(crate) fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}
