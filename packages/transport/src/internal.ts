/** The kit as plumb's own packages see it. Nothing here is public: it may change in any release. */

export { displayUrl } from "./address/url.js";
