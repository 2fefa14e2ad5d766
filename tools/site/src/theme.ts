// TypeDoc's own theme, with the playground as its front page.
import { readFileSync } from 'node:fs';
import { type Application, DefaultTheme, JSX, KindRouter, PageEvent, type Reflection } from 'typedoc';
import { asset } from './paths.js';

const SECTIONS: Readonly<Record<string, string>> = {
  Playground: 'index.html',
  Manual: 'manual/index.html',
  API: 'modules/enumbers.html',
};

class SiteRouter extends KindRouter {
  protected override getIdealBaseName(reflection: Reflection): string {
    return reflection.isDocument() ? String(reflection.frontmatter.address) : super.getIdealBaseName(reflection);
  }
}

class SiteTheme extends DefaultTheme {
  override indexTemplate = (): JSX.Element =>
    JSX.createElement(JSX.Raw, { html: readFileSync(asset('playground/index.html'), 'utf8') });
}

export function useTheme({ renderer, options }: Application): void {
  renderer.defineRouter('site', SiteRouter);
  renderer.defineTheme('site', SiteTheme);
  options.setValue('router', 'site');
  options.setValue('theme', 'site');
  // TypeDoc writes these links as they are given, and the site may be served under any path.
  renderer.on(PageEvent.BEGIN, ({ url }) => {
    const up = '../'.repeat(url.split('/').length - 1);
    const links = Object.entries(SECTIONS).map(([label, address]) => [label, up + address]);
    options.setValue('navigationLinks', Object.fromEntries(links));
  });
}
