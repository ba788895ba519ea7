// The Leptos app as Trunk builds it. See src/lib.rs.
declare module "award-web" {
  export default function init(source: { module_or_path: URL }): Promise<unknown>;
  export function mount(container: HTMLElement, session: import("./session.js").Session, wholePage: boolean): { free(): void };
}
