import { createApp } from 'astro/app/entrypoint';

let app: ReturnType<typeof createApp> | undefined;

/** The HTML of a route in `pages/`. Give the locals that this page reads. */
export async function render(route: string, locals: Partial<App.Locals>): Promise<string> {
  app ??= createApp({ streaming: false });
  const response = await app.render(new Request(`http://localhost/${route}`), { locals });
  if (!response.ok) throw new Error(`The page /${route} could not be rendered.`);
  const html = await response.text();
  // Astro links to its scripts and styles from the top of the host.
  return html.replace(/(<(?:script|link) [^<>]*?(?:src|href)=")\/(?=assets\/)/g, `$1${locals.top ?? '/'}`);
}
