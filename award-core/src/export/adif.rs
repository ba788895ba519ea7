//! Writes a claim as ADIF: one record for each line that a contact stands on.

use super::{Claim, claim_rows};

pub fn write(claim: &Claim) -> Result<Vec<u8>, String> {
    let field = |name: &str, value: &str| format!("<{name}:{}>{value} ", value.len());
    let standing = if claim.is_draft() { "DRAFT claim" } else { "Claim" };
    let mut text = format!(
        "{standing} for {}\r\n{}{}<EOH>\r\n",
        claim.rules.id(),
        field("ADIF_VER", "3.1.4"),
        field("PROGRAMID", "AwardTracker")
    );
    let on_reflector = claim_rows::on_reflector(claim);
    for row in claim_rows::rows(claim) {
        if claim.scope.contact(row.pick.contact).local {
            return Err("ADIF times are UTC, and this log's are local. Give your time zone first.".into());
        }
        for (heading, name, value) in
            claim_rows::facts(claim, row).into_iter().filter(|fact| !fact.1.is_empty())
        {
            let value = if matches!(name, "QSO_DATE" | "TIME_ON") {
                value.text().replace(['-', ':'], "")
            } else {
                value.text()
            };
            if !value.is_empty() || (heading == "Module" && on_reflector) {
                text += &field(name, &value);
            }
        }
        text += "<EOR>\r\n";
    }
    Ok(text.into_bytes())
}
