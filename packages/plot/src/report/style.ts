import { type Markup, markup } from "../markup.js";
import { palettes } from "../palette.js";

const { text, faintText, paper } = palettes.light;

export const reportStyle: Markup = markup`
body { max-width: 68rem; margin: 0 auto; padding: 2rem 1.25rem 4rem; color: ${text}; background: ${paper};
  font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0.1rem 0 0.4rem; font-size: 1.75rem; line-height: 1.2 }
h2 { margin: 2.2rem 0 0.3rem; font-size: 1.15rem }
p { margin: 0.2rem 0 }
.faint, th, summary { color: ${faintText} }
.advice { margin: 1.2rem 0; padding: 0.7rem 1rem; border-left: 4px solid #c77700; border-radius: 4px; background: #fdf3ea }
.advice h2 { margin: 0 0 0.2rem; font-size: 1rem }
pre { margin: 0.2rem 0 0.5rem; padding: 0.35rem 0.6rem; border-radius: 4px; background: ${paper}; font-size: 0.87rem; white-space: pre-wrap; user-select: all }
figure { margin: 1.5rem 0; border: 1px solid #dde1e7; border-radius: 6px; overflow: hidden; break-inside: avoid }
svg { display: block; max-width: 100%; height: auto; margin: auto }
.narrow { display: none; margin: 1.2rem 0 }
table { width: 100%; margin: 0.6rem 0; border-collapse: collapse; table-layout: fixed; font-size: 0.93rem }
th, td { padding: 0.35rem 0.75rem 0.35rem 0; border-bottom: 1px solid #e6e9ee; text-align: left; vertical-align: top }
th { font-weight: 600; font-size: 0.85rem }
.number { width: 3.2rem; white-space: nowrap }
.size { width: min(6.5rem, 24vw) }
.brief { width: 22% }
.rich { margin: 0 0 0.15rem; font-weight: 600 }
summary { cursor: pointer }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); gap: 0 2.5rem; align-items: start }
footer { margin-top: 2.5rem; font-size: 0.85rem }
@media screen and (max-width: 36rem) {
  body { padding: 1rem 0.75rem 3rem }
  h1 { font-size: 1.45rem }
  figure { display: none }
  .narrow { display: block }
  .members, .members tbody { display: block }
  .members tr { display: grid; grid-template-columns: auto 1fr auto; padding: 0.5rem 0; border-bottom: 1px solid #e6e9ee }
  .members tr:first-child { display: none }
  .members td { padding: 0.1rem 0.6rem 0.1rem 0; border: 0 }
  .members td:nth-child(1) { font-weight: 700 }
  .members td:is(:nth-child(3), :nth-child(4)) { grid-column: 1 / -1; order: 1 }
  .members td:nth-child(4) { padding-left: 0.6rem; border-left: 3px solid #dde1e7 }
  .members td:nth-child(5)::after { content: " filled" }
}
`;
