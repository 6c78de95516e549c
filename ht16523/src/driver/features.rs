//! What only this family has: symbols, all lights, RAM by address, ports, standby and fine dimming.

use vfd_common::internal::span;
use vfd_common::{Error, Invalid};

use super::{DelayNs, FutabaCig, Ht16523, Link, Opening, flavour};
use crate::chip::{Chip, HasPorts, HasStandby};
use crate::command::GRIDS;
use crate::ram::{Row, address_of};
use crate::{Command, Control, Lights, Ports, Symbols};

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Ht16523<L, D, C> {
    /// Lights exactly these symbols at a column, or gives [`Invalid::Position`].
    pub async fn set_symbols(&mut self, column: u8, lit: Symbols) -> Result<(), Error<L::Error>> {
        let address = address_of(self.order, column.into()).ok_or(Invalid::Position)?;
        self.write_adram(address as u8, &[lit]).await
    }

    /// Lights everything or nothing, whatever the RAM holds, or goes back to normal.
    ///
    /// Futaba's datasheets forbid [`Lights::AllOn`], so there it gives [`Invalid::Unsupported`].
    pub async fn set_lights(&mut self, lights: Lights) -> Result<(), Error<L::Error>> {
        Command::SetLights(lights).encode::<C>()?;
        let bits = match lights {
            Lights::Normal => Control::empty(),
            Lights::AllOff => Control::ALL_OFF,
            Lights::AllOn => Control::ALL_ON,
        };
        self.change_control(Control::ALL_OFF | Control::ALL_ON, bits)
            .await
    }

    /// Writes codes to the DDRAM, where address 0 is G1, or gives [`Invalid::Address`] if they go
    /// beyond G16. The cursor stays where it is.
    pub async fn write_ram(&mut self, address: u8, codes: &[u8]) -> Result<(), Error<L::Error>> {
        let addresses = span(address.into(), codes.len(), GRIDS)?;
        self.cursor.notice_overwriting(|column| {
            address_of(self.order, column.into()).is_some_and(|at| addresses.contains(&at))
        });
        let mut row = Row::partial();
        for (address, &code) in addresses.zip(codes) {
            row.put(address, code, true);
        }
        self.write_row(&row).await
    }

    /// Writes symbols to the ADRAM, as [`write_ram`](Self::write_ram) does codes.
    pub async fn write_adram(
        &mut self,
        address: u8,
        lit: &[Symbols],
    ) -> Result<(), Error<L::Error>> {
        let addresses = span(address.into(), lit.len(), GRIDS)?;
        let mut symbols = self.symbols;
        let changed = symbols.get_mut(addresses).ok_or(Invalid::Address)?;
        for (byte, lit) in changed.iter_mut().zip(lit) {
            *byte = lit.intersection(Symbols::all()).bits();
        }
        self.open(Opening::Usual).await?;
        self.raw
            .write(Command::WriteAdram(address), changed)
            .await?;
        self.symbols = symbols;
        self.close(None).await
    }
}

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: HasPorts> Ht16523<L, D, C> {
    /// Drives these general outputs high and the others low.
    ///
    /// On the HT16523 both are high after `init`, and during standby. On the PT6302 and MSM9202
    /// both are low after `init`. A public driver for a PT6302 board raises P1 at the start, so try
    /// that if yours stays dark.
    pub async fn set_ports(&mut self, high: Ports) -> Result<(), Error<L::Error>> {
        self.change(Command::SetPorts(high), |held| held.ports = high)
            .await
    }
}

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: HasStandby> Ht16523<L, D, C> {
    /// Darkens the display and stops the chip, to save power. RAM and settings stay. A link
    /// [`WithEnable`](crate::WithEnable) switches the high voltage off too.
    ///
    /// Only [`wake`](Self::wake) and `init` end standby. Other calls work meanwhile, but each wakes
    /// the chip and then puts it back. The display stays dark during that time, and P1 and P2 have
    /// their set levels.
    pub async fn standby(&mut self) -> Result<(), Error<L::Error>> {
        self.change_control(Control::STANDBY, Control::STANDBY)
            .await
    }

    /// Ends standby, which takes 1 ms, or 2 ms on a Futaba tube. A display that was on comes on
    /// again.
    pub async fn wake(&mut self) -> Result<(), Error<L::Error>> {
        self.change_control(Control::STANDBY, Control::empty())
            .await
    }
}

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs> FutabaCig<L, D> {
    /// Sets the brightness in the tube's own steps, from 0 (dark) to 240, which suits a smooth fade.
    /// More gives [`Invalid::Brightness`].
    pub async fn set_dimming(&mut self, dimming: u8) -> Result<(), Error<L::Error>> {
        self.change_duty(dimming).await
    }

    /// The brightness last set, from 0 to 240.
    pub fn dimming(&self) -> u8 {
        self.held.duty
    }
}
