import type { Routes } from '@angular/router';
import { manual } from '../generated/manual';
import { sources } from '../generated/sources';
import { examples } from './examples';
import { ExamplePage } from './shell/example-page';

const sourceOf = (name: keyof typeof sources) => async () => (await sources[name]()).files;

export const routes: Routes = [
  {
    path: '',
    pathMatch: 'full',
    title: 'ngx-rive: Rive for Angular',
    resolve: { files: sourceOf('hero') },
    loadComponent: async () => (await import('./home/home')).HomePage,
  },
  ...examples.map((example) => ({
    path: example.path,
    title: `${example.title} · ngx-rive`,
    component: ExamplePage,
    data: { example },
    resolve: { files: sourceOf(example.path) },
    children: [{ path: '', loadComponent: example.load }],
  })),
  ...manual.map(({ path, title, load }) => ({
    path,
    title: `${title} · ngx-rive manual`,
    data: { path },
    resolve: { page: async () => (await load()).page },
    loadComponent: async () => (await import('./manual/manual-page')).ManualPage,
  })),
  {
    path: '**',
    title: 'Page not found · ngx-rive',
    loadComponent: async () => (await import('./not-found/not-found')).NotFoundPage,
  },
];
