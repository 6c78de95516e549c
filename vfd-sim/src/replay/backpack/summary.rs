//! What came of decoding a backpack.

use super::i2c::Traffic;
use super::identify::Reading;
use crate::BackpackKind;

pub(crate) struct Summary {
    pub(crate) traffic: Traffic,
    /// The names of the signals for SDA and SCL.
    pub(crate) lines: [String; 2],
    pub(super) reading: Option<Reading>,
    /// Other addresses that seem to have a display.
    pub(super) rivals: Vec<u8>,
    /// The kind that fits the traffic better than the one that the user named.
    pub(crate) better_kind: Option<BackpackKind>,
}

impl Summary {
    /// `None` where the whole recording shows no backpack.
    pub(crate) fn address(&self) -> Option<u8> {
        self.reading.map(|reading| reading.address)
    }

    /// What was assumed, for the user.
    pub(crate) fn notes(&self) -> Vec<String> {
        let Some(reading) = self.reading else {
            return Vec::new();
        };
        let ([sda, scl], address) = (&self.lines, reading.address);
        let kind = option_name(reading.expander.kind);
        let chip = match reading.expander.kind {
            BackpackKind::Adafruit => "an MCP23008",
            _ => "a PCF8574",
        };
        let mut notes = vec![format!(
            "{sda} and {scl} were read as I2C, and the backpack is assumed to be {chip} at \
             {address:02X}H with the `{kind}` pin map"
        )];
        if reading.assumes_outputs {
            notes.push("the expander's ports are assumed to have been made outputs before the recording began".into());
        }
        if self.traffic.began_inside_message {
            notes.push("the recording begins inside an I2C message, which was skipped".into());
        }
        let mut others = self.traffic.answered.clone();
        others.remove(&address);
        if !others.is_empty() {
            notes.push(format!(
                "writes to other I2C devices were left out: {}",
                list(&others)
            ));
        }
        notes.extend(self.rivals.iter().map(|rival| {
            format!(
                "{rival:02X}H seems to have a display too: see it with --i2c-address 0x{rival:02X}"
            )
        }));
        notes
    }
}

/// As `--backpack` takes it.
pub(crate) fn option_name(kind: BackpackKind) -> String {
    format!("{kind:?}").to_lowercase()
}

pub(crate) fn list<'a>(addresses: impl IntoIterator<Item = &'a u8>) -> String {
    let names = addresses
        .into_iter()
        .map(|address| format!("{address:02X}H"));
    let names = names.reduce(|list, next| list + ", " + &next);
    names.unwrap_or("none".into())
}
