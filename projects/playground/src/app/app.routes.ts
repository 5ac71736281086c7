import type { Routes } from '@angular/router';
import { sources } from '../generated/sources';
import { sections } from './examples';
import { ExamplePage } from './shell/example-page';

const sourceOf = (name: keyof typeof sources) => async () => (await sources[name]()).files;

export const routes: Routes = [
  {
    path: '',
    pathMatch: 'full',
    title: 'ngx-rive: Rive for Angular',
    resolve: { files: sourceOf('speedometer') },
    loadComponent: async () => (await import('./home/home')).HomePage,
  },
  ...sections
    .flatMap(({ examples }) => examples)
    .map((example) => ({
      path: example.path,
      title: `${example.title} · ngx-rive`,
      component: ExamplePage,
      data: { example },
      resolve: { files: sourceOf(example.path) },
      children: [{ path: '', loadComponent: example.load }],
    })),
  {
    path: '**',
    title: 'Page not found · ngx-rive',
    loadComponent: async () => (await import('./not-found/not-found')).NotFoundPage,
  },
];
