//! Recognises the names that people give the pins.

use crate::pin::Pin;
use crate::replay::read::Signal;

/// One bit of one signal.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wire<'a> {
    pub(super) signal: &'a Signal,
    /// Counted from the right.
    pub(super) position: usize,
}

impl Wire<'_> {
    /// Whether the two are names for the same values in the file.
    pub(super) fn is(&self, other: &Self) -> bool {
        self.signal.id == other.signal.id && self.position == other.position
    }
}

const BUS_NAMES: &[&str] = &["db", "d", "data", "dat", "dq", "bus", "databus"];
const SELECT_NAMES: &[&str] = &["cs", "ss", "ce", "sel", "select", "chipselect"];
const STROBE_NAMES: &[&str] = &["st", "stb", "str", "strobe", "latch"];
const CLOCK_NAMES: &[&str] = &["sck", "clk", "sclk", "scl", "clock"];
const DATA_NAMES: &[&str] = &[
    "si", "di", "mosi", "copi", "pico", "din", "sdi", "sin", "sda", "dio", "sio", "siso", "data",
    "dat",
];
const OUTPUT_NAMES: &[&str] = &["dout", "so", "sdo", "miso", "cipo", "poci", "dataout"];

/// Other names for a pin, in groups from the likeliest down.
fn other_names(pin: Pin, chip_has_st: bool) -> &'static [&'static [&'static str]] {
    match pin {
        Pin::Cs if chip_has_st => &[SELECT_NAMES],
        // Saleae calls the select line of SPI "enable".
        Pin::Cs => &[SELECT_NAMES, STROBE_NAMES, &["enable"]],
        Pin::St => &[STROBE_NAMES, SELECT_NAMES, &["rsst", "enable"]],
        Pin::Sck | Pin::Clk => &[CLOCK_NAMES, &["cp", "ck", "scl0", "scl1", "scl2"]],
        Pin::Si | Pin::Di => &[
            DATA_NAMES,
            &["da", "sdat", "sdata", "sdio", "datain"],
            &["sda0", "sda1", "sda2"],
        ],
        Pin::Do => &[OUTPUT_NAMES],
        Pin::Rst | Pin::Reset => &[&["rst", "reset", "res"]],
        Pin::Rs => &[&["a0", "dc", "cd", "registerselect"]],
        Pin::Rw => &[&["rnw", "readwrite"]],
        Pin::E | Pin::En => &[&["en", "enable", "ena"]],
        Pin::Rd => &[&["read"]],
        Pin::Wr => &[&["write", "we"]],
        Pin::Ac => &[&["reset", "rst"]],
        _ => &[],
    }
}

/// The ways to read a signal's name, each with its rank: as it is (0), without the marks of an
/// active-low signal (1), and one part of it alone (2), as in `lcd_rs` or `D2 (MOSI)`.
fn readings(name: &str) -> Vec<(u8, String)> {
    let name = name.to_lowercase().replace('[', "");
    let parts: Vec<_> = name
        .split(|c: char| !c.is_alphanumeric())
        .filter(|part| !part.is_empty())
        .collect();
    let unmarked = |text: &str| {
        let stripped = [
            text.strip_prefix('n'),
            text.strip_suffix('n'),
            text.strip_suffix('b'),
        ];
        stripped
            .into_iter()
            .flatten()
            .filter(|rest| rest.len() > 1)
            .map(String::from)
            .collect::<Vec<_>>()
    };
    let whole = parts.concat();
    let mut readings: Vec<_> = unmarked(&whole).into_iter().map(|text| (1, text)).collect();
    readings.push((0, whole));
    let mut parts = parts
        .into_iter()
        .filter(|part| !["n", "b", "l", "o", "out", "pin"].contains(part));
    if let Some(last) = parts.next_back() {
        // In `lcd_d_4` the number belongs to the part before it.
        let stem = if last.parse::<u8>().is_ok() {
            parts.next_back().unwrap_or("")
        } else {
            ""
        };
        let last = format!("{stem}{last}");
        readings.extend(
            unmarked(&last)
                .into_iter()
                .chain([last])
                .map(|text| (2, text)),
        );
    }
    readings
}

/// The bit of a 4-bit or 8-bit vector that stands for DB`number`.
pub(super) fn bus_bit(signal: &Signal, number: usize) -> Option<Wire<'_>> {
    let offset =
        number.checked_sub([0, 4][[8, 4].iter().position(|&width| width == signal.width)?])?;
    let lowest = signal.range.0.min(signal.range.1);
    let position = signal.position_of(lowest.checked_add(offset as i32)?)?;
    Some(Wire { signal, position })
}

/// How well a name fits a pin. The least is the best.
type Rank = (u8, usize, u8);

/// The names that one pin goes by.
struct Names {
    pin: Pin,
    own: String,
    others: &'static [&'static [&'static str]],
}

impl Names {
    fn of(pin: Pin, chip_has_st: bool) -> Self {
        Self {
            pin,
            own: pin.to_string().to_lowercase(),
            others: other_names(pin, chip_has_st),
        }
    }

    /// `is_vector` is for a name that stands for a whole bus.
    fn rank(&self, readings: &[(u8, String)], is_vector: bool) -> Option<Rank> {
        let group_of = |text: &str| match bus_number(self.pin) {
            _ if !is_vector && text == self.own => Some(0),
            Some(number) if !is_vector => BUS_NAMES
                .contains(&text.strip_suffix(char::from(b'0' + number as u8))?)
                .then_some(1),
            Some(_) => BUS_NAMES
                .contains(&text)
                .then_some(usize::from(text != "db")),
            None if is_vector => None,
            None => Some(1 + self.others.iter().position(|group| group.contains(&text))?),
        };
        let readings = readings.iter();
        readings
            .filter_map(|&(rank, ref text)| Some((rank.max(1), group_of(text)?, rank)))
            .min()
    }
}

fn bus_number(pin: Pin) -> Option<usize> {
    Pin::DB.iter().position(|&bit| bit == pin)
}

/// Every wire whose name fits one of a chip's pins.
pub(super) struct Fits<'a>(Vec<(Pin, Rank, Wire<'a>)>);

impl<'a> Fits<'a> {
    pub(super) fn find(signals: &'a [Signal], pins: &[Pin], chip_has_st: bool) -> Self {
        let pins: Vec<_> = pins
            .iter()
            .map(|&pin| Names::of(pin, chip_has_st))
            .collect();
        let mut fits = Vec::new();
        for signal in signals {
            let (readings, is_vector) = (readings(signal.name()), signal.width != 1);
            fits.extend(pins.iter().filter_map(|names| {
                let rank = names.rank(&readings, is_vector)?;
                let wire = if is_vector {
                    bus_bit(signal, bus_number(names.pin)?)?
                } else {
                    Wire {
                        signal,
                        position: 0,
                    }
                };
                Some((names.pin, rank, wire))
            }));
        }
        Self(fits)
    }

    /// The wires that fit `pin` best, among those that are `free`.
    pub(super) fn best(&self, pin: Pin, free: impl Fn(&Wire<'a>) -> bool) -> Vec<Wire<'a>> {
        let fits = self
            .0
            .iter()
            .filter(|(fitted, _, wire)| *fitted == pin && free(wire));
        best(fits.map(|&(_, rank, wire)| (rank, wire)).collect())
    }
}

/// Those of `pins` that the user means by `name`: one, the whole data bus, or none.
pub(super) fn pins_called(name: &str, pins: &[Pin], chip_has_st: bool) -> Vec<Pin> {
    let readings = &readings(name);
    let fits = |is_vector| {
        let rank = move |pin| Names::of(pin, chip_has_st).rank(readings, is_vector);
        pins.iter().filter_map(move |&pin| Some((rank(pin)?, pin)))
    };
    match fits(false).min_by_key(|&(rank, _)| rank) {
        Some((_, pin)) => vec![pin],
        None => fits(true).map(|(_, pin)| pin).collect(),
    }
}

/// The number of a signal that has an analyser's name, such as D3.
pub(super) fn channel_number(signal: &Signal) -> Option<u32> {
    let digits = signal.name().strip_prefix(['D', 'd'])?;
    digits.parse().ok().filter(|_| signal.width == 1)
}

/// Whether the name is SDA or SCL, perhaps with the number of its bus.
pub(super) fn is_i2c_line(name: &str) -> bool {
    let mut readings = readings(name).into_iter();
    readings.any(|(_, text)| ["sda", "scl"].contains(&text.trim_end_matches(char::is_numeric)))
}

/// Whether some chip has a pin that a file could call `name`.
pub(crate) fn is_known(name: &str) -> bool {
    use Pin::*;
    let with_other_names = [
        Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7, Cs, St, Sck, Si, Do, Rst, Rs, Rw, E, Rd, Wr,
    ];
    let is_own_name = |(_, text): &(u8, String)| text.parse::<Pin>().is_ok();
    readings(name).iter().any(is_own_name)
        || !pins_called(name, &with_other_names, false).is_empty()
}

/// The wires that the user means by `text`: a name, the end of a path, or either with a `[3]`.
/// A whole vector stands for its bit of the data bus.
pub(super) fn look_up<'a>(signals: &'a [Signal], pin: Pin, text: &str) -> Vec<Wire<'a>> {
    let rank = |signal: &Signal, text: &str| {
        let ends = |path: &str, text: &str| {
            path.strip_suffix(text)
                .is_some_and(|scope| scope.is_empty() || scope.ends_with('.'))
        };
        let fits = [
            *signal.path == *text,
            ends(&signal.path, text),
            ends(&signal.path.to_lowercase(), &text.to_lowercase()),
        ];
        fits.iter().position(|&fits| fits)
    };
    let indexed = text
        .strip_suffix(']')
        .and_then(|text| text.rsplit_once('['));
    let ranked = signals
        .iter()
        .filter_map(|signal| match (signal.width, indexed) {
            (1, _) => Some((
                rank(signal, text)?,
                Wire {
                    signal,
                    position: 0,
                },
            )),
            (_, Some((name, index))) if !index.contains(':') => {
                let position = signal.position_of(index.parse().ok()?)?;
                Some((rank(signal, name)?, Wire { signal, position }))
            }
            _ => {
                let wire = bus_bit(signal, bus_number(pin)?)?;
                Some((rank(signal, indexed.map_or(text, |(name, _)| name))?, wire))
            }
        });
    best(ranked.collect())
}

/// More wires than this that fit equally well are not worth comparing.
pub(super) const MOST_TWINS: usize = 16;

/// The different wires of the lowest rank, up to one more than [`MOST_TWINS`].
fn best<R: Ord + Copy>(ranked: Vec<(R, Wire<'_>)>) -> Vec<Wire<'_>> {
    let lowest = ranked.iter().map(|&(rank, _)| rank).min();
    let mut wires = Vec::new();
    for (rank, wire) in ranked {
        if Some(rank) == lowest
            && wires.len() <= MOST_TWINS
            && !wires.iter().any(|known| wire.is(known))
        {
            wires.push(wire);
        }
    }
    wires
}
