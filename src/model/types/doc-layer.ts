// The one edge from types/ to docs/, and it is gone at run time. Plugins rely on `unit.project.inheritance` and
// `declaration.inheritDocUses`, so the getters need these names.
export type { Codebase } from "../docs/codebase.js";
export type { InheritDocUse } from "../docs/inherit-doc-uses.js";
export type { Project } from "../docs/project.js";
