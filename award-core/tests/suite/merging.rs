//! One contact from several records.

use award_core::Source;
use serde_json::json;

use crate::support::*;

fn download(program: &str, rows: &[&str]) -> String {
    format!("<PROGRAMID:{}>{program}{}", program.len(), plain(rows))
}

#[test]
fn two_programs_give_one_contact_with_the_facts_of_both() {
    let log = read(&[
        plain(&["K1AAA NAME=Al COMMENT=#mobile"]),
        "Date,Time,Call,State,Comment\n2021-01-01,01:02,k1aaa,MA,NATA net".into(),
    ]);
    let [contact] = &log.contacts[..] else { panic!("{:?}", log.contacts) };
    assert_eq!(
        [&contact.name, &contact.state, &contact.net].map(|fact| fact.as_deref().unwrap()),
        ["Al", "MA", "NATA net"]
    );
    assert!(contact.mobile);
    assert_eq!([log.files[0].merged, log.files[1].merged], [0, 1]);
}

#[test]
fn records_that_differ_stay_apart() {
    for other in ["K1AAA TIME_ON=010201", "K1AAA/M", "K1AAA BAND=20m", "K1AAA MODE=CW", "K1AAA STATE=VT"] {
        assert_eq!(read(&[plain(&["K1AAA STATE=MA", other])]).contacts.len(), 2, "{other}");
    }
}

#[test]
fn a_download_confirms_the_nearest_contact_within_half_an_hour() {
    let log = plain(&["K1AAA TIME_ON=0100", "K1AAA TIME_ON=0120"]);
    let confirmed = |time: &str| {
        let lotw = download("LoTW", &[&format!("K1AAA TIME_ON={time} QSL_RCVD=Y")]);
        read(&[&lotw, &log, &lotw])
            .contacts
            .iter()
            .map(|contact| (contact.time[11..16].to_owned(), contact.confirmed.len()))
            .collect::<Vec<_>>()
    };
    assert_eq!(confirmed("0109"), [("01:00".into(), 1), ("01:20".into(), 0)]);
    assert_eq!(confirmed("0150"), [("01:00".into(), 0), ("01:20".into(), 1)]);
    assert_eq!(confirmed("0151").len(), 3);
}

#[test]
fn no_electronic_confirmation_is_taken_for_a_card() {
    let cases = [
        ("LoTW", "QSL_RCVD=Y", vec![Source::Lotw]),
        ("eQSL.cc DownloadInBox", "QSL_SENT=Y", vec![Source::Eqsl]),
        ("eQSL.cc DownloadADIF", "QSL_SENT=Y", vec![]),
        ("QRZLogbook", "APP_QRZLOG_STATUS=C", vec![Source::Qrz]),
        ("QRZLogbook", "APP_QRZLOG_STATUS=N", vec![]),
        ("Club Log", "QSL_RCVD=V", vec![Source::Lotw]),
        ("A logger", "QSL_RCVD=Y QSL_RCVD_VIA=E", vec![]),
        ("A logger", "QSL_RCVD=R", vec![]),
        ("A logger", "QSL_RCVD=Y", vec![Source::Card]),
    ];
    for (program, fields, sources) in cases {
        assert_eq!(
            read(&[plain(&["K1AAA"]), download(program, &[&format!("K1AAA {fields}")])]).contacts[0]
                .confirmed,
            sources,
            "{program} {fields}"
        );
    }
    assert_eq!(
        read(&[plain(&["K1AAA QSL_RCVD=Y APP_LOTW_OWNCALL=K1ZZZ"])]).contacts[0].confirmed,
        [Source::Lotw]
    );
}

#[test]
fn a_session_lasts_six_hours_across_midnight_and_takes_in_loosely_named_contacts() {
    let sessions = |second: String| {
        let log = adi("RST_SENT=59 RST_RCVD=59", &[on(0, "K1AAA TIME_ON=2300 NET=NATA_40m_Net"), second]);
        line(&award("nata-klingon", &[log], json!({})), "five-nine").have
    };
    assert_eq!(sessions(on(1, "K2BBB TIME_ON=0500 NET=nata_40M_net")), 1);
    assert_eq!(sessions(on(1, "K2BBB TIME_ON=0501 NET=NATA_40m_Net")), 2);
    assert_eq!(sessions(on(1, "K2BBB TIME_ON=0010 COMMENT=NATA,_nice_chat")), 1);
    assert_eq!(sessions(on(1, "K2BBB TIME_ON=0010 NET=NATA_75m_Net")), 2);
}
