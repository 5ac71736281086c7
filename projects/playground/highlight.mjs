import hljs from 'highlight.js';

/** Gives code as HTML. A component's inline template is highlighted as markup, not as a string. */
export function highlight(code, language) {
  const outside = hljs.getLanguage(language) ? language : 'text';
  return code
    .split(/(?<=\btemplate: )(`[^`]*`)/)
    .map((part, index) => hljs.highlight(part, { language: index % 2 ? 'html' : outside }).value)
    .join('');
}
