//! What only this chip has: symbols, ports, all lights, standby, and its RAM by address.

use vfd_common::internal::span;
use vfd_common::{Error, Invalid};

use super::driver::{Ht16523, Settings};
use super::{DelayNs, Link, flavour};
use crate::command::{self, Control, GRIDS};
use crate::row::{Row, address_of};
use crate::{Lights, Ports, Symbols};

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs> Ht16523<L, D> {
    /// Lights exactly these symbols at a column, or gives [`Invalid::Position`].
    pub async fn set_symbols(&mut self, column: u8, lit: Symbols) -> Result<(), Error<L::Error>> {
        let address = address_of(self.order, column.into()).ok_or(Invalid::Position)?;
        self.write_adram(address as u8, &[lit]).await
    }

    /// Drives these general outputs high and the others low. Both are high after `init`, and
    /// during standby.
    pub async fn set_ports(&mut self, high: Ports) -> Result<(), Error<L::Error>> {
        self.change(
            command::ports(high),
            Settings {
                ports: high,
                ..self.settings
            },
        )
        .await
    }

    /// Lights everything or nothing, whatever the RAM holds, or goes back to normal.
    pub async fn set_lights(&mut self, lights: Lights) -> Result<(), Error<L::Error>> {
        self.change_control(Control {
            lights,
            ..self.control
        })
        .await
    }

    /// Stops the oscillator and darkens the display. RAM and settings stay.
    ///
    /// Only [`wake`](Self::wake) and `init` end standby. Other calls work meanwhile, but selecting
    /// the chip wakes it: so each takes 1 ms longer, during which P1 and P2 have their set levels,
    /// and then puts it back.
    pub async fn standby(&mut self) -> Result<(), Error<L::Error>> {
        self.change_control(Control {
            is_in_standby: true,
            ..self.control
        })
        .await
    }

    /// Ends standby, which takes 1 ms. A display that was on comes on again.
    pub async fn wake(&mut self) -> Result<(), Error<L::Error>> {
        self.change_control(Control {
            is_in_standby: false,
            ..self.control
        })
        .await
    }

    /// Writes codes to the DDRAM, where address 0 is G1, or gives [`Invalid::Address`] if they do
    /// not fit. The cursor stays where it is.
    pub async fn write_ram(&mut self, address: u8, codes: &[u8]) -> Result<(), Error<L::Error>> {
        let mut row = Row::partial();
        for (address, &code) in span(address.into(), codes.len(), GRIDS)?.zip(codes) {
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
        for (address, lit) in addresses.clone().zip(lit) {
            symbols.set(address, lit.bits());
        }
        let call = self.open().await?;
        self.send_symbols(addresses, symbols).await?;
        self.symbols = symbols;
        self.close(call).await
    }
}
