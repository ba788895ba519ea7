//! The derives that every type of the JavaScript interface shares.

/// Fields are in camel case and variants in kebab case. Tests derive the TypeScript declarations.
macro_rules! data {
    () => {};
    ($(#[$meta:meta])* pub struct $name:ident $body:tt $($rest:tt)*) => {
        data!(@item "camelCase" $(#[$meta])*, pub struct $name $body);
        data!($($rest)*);
    };
    ($(#[$meta:meta])* pub enum $name:ident $body:tt $($rest:tt)*) => {
        data!(@item "kebab-case" $(#[$meta])*, pub enum $name $body);
        data!($($rest)*);
    };
    (@item $case:tt $(#[$meta:meta])*, $($item:tt)*) => {
        #[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(test, derive(ts_rs::TS))]
        #[serde(rename_all = $case)]
        $(#[$meta])*
        $($item)*
    };
}
