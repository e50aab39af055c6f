/** Token classes are one letter because they recur thousands of times on a page. */
export type TokenClass = 'k' | 's' | 'n' | 'w' | 'c';

/** Each named group is a token class: key, string, number, word of the language, comment. */
function grammar(tokens: Partial<Record<TokenClass, RegExp>>): RegExp {
  const groups = Object.entries(tokens).map(([name, pattern]) => `(?<${name}>${pattern.source})`);
  return new RegExp(groups.join('|'), 'gm');
}

const json = grammar({
  k: /"[^"\\\n]*(?:\\.[^"\\\n]*)*"(?=\s*:)/,
  s: /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/,
  n: /-?\b\d+(?:\.\d+)?(?:[eE][+-]?\d+)?\b|\b(?:true|false|null)\b/,
});

const shell = grammar({
  c: /(?<=^|\s)#.*/,
  // `'\''` is how a single-quoted word holds an apostrophe.
  s: /'[^']*'(?:\\'(?:'[^']*')?)*|\\['"]|"[^"\\]*(?:\\[\s\S][^"\\]*)*"/,
  k: /(?<=\s)--?[A-Za-z][\w-]*/,
  w: /^[a-z][\w-]*(?= )/,
});

const xml = grammar({
  c: /<!--[\s\S]*?-->|<\?.*?\?>/,
  k: /<\/?[\w:.-]+>?|\/>/,
  s: /(?<==)"[^"<]*"/,
});

const http = grammar({
  c: /^#.*/,
  w: /^[A-Z]{3,}(?= )/,
  n: /\{\{.*?\}\}/,
  k: /^[A-Za-z][\w-]*(?=:)|"[^"\\\n]*"(?=\s*:)/,
  s: /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/,
});

const program = grammar({
  c: /(?<=^|\s)(?:\/\/|# ).*/,
  s: /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|`[^`]*`/,
  w: /\b(?:async|await|class|const|def|defer|do|else|end|for|from|func|function|if|import|let|new|package|public|require|return|static|throws|try|using|var|void)\b/,
  n: /\b(?:\d+(?:\.\d+)?|true|false|null|nil|None|True|False)\b/,
});

const GRAMMARS: [names: RegExp, grammar: RegExp][] = [
  [/json/, json],
  [/xml|html/, xml],
  [/^(?:curl|bash|sh|shell|zsh|console|httpie|cli)$/, shell],
  [/^http$/, http],
  [
    /^(?:js|javascript|ts|typescript|node(?:\.js)?|py|python|go|php|ruby|java|kotlin|c#|csharp|powershell)$/,
    program,
  ],
];

/** The grammar for a language's name or a media type. */
export function grammarFor(language: string): RegExp | undefined {
  const name = language.toLowerCase();
  return GRAMMARS.find(([names]) => names.test(name))?.[1];
}
