import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering } from '@angular/platform-server';
import { PriorityPage, providers } from './priority-page';

export default (context: BootstrapContext) =>
  bootstrapApplication(
    PriorityPage,
    { providers: [...providers, provideServerRendering()] },
    context,
  );
