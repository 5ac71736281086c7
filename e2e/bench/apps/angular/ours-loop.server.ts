import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering } from '@angular/platform-server';
import { LoopPage } from './loop-page';
import { providers } from './priority-page';

export default (context: BootstrapContext) =>
  bootstrapApplication(LoopPage, { providers: [...providers, provideServerRendering()] }, context);
