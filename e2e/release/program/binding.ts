import type { Signal, WritableSignal } from '@angular/core';
import * as ngx from 'ngx-rive';
import type { _3dCafé } from '../recorded/awkward';
import type { Item, Shop, ShopArtboard, ShopStateMachine, Theme } from '../recorded/shop';
import type { Source } from './config';
import { given, is } from './helpers';

const directive = given<ngx.NgxRiveDirective>();
const params: ngx.NgxRiveBindParams = {
  autoBind: false,
  instance: given<'default' | 'new' | { name: string }>(),
  viewModel: 'Shop',
};
const shop: ngx.NgxRiveBinding<Shop> = directive.bind<Shop>(params);
directive.bind<Theme>({ global: 'Theme' }).boolean('dark').setValue(true);
directive.bind<_3dCafé>().enum('mood').setValue("o'clock");
directive.bind().number(given<string>()).setValue(1);
is<ngx.NgxRiveBinding>(shop, new ngx.NgxRiveBinding<ngx.NgxRiveUntyped>({}));

is<Signal<ngx.ViewModelInstance | null>>(shop.viewModelInstance);
is<ngx.NgxRiveViewModelAccessor<Shop>>(shop.viewModel);
is<Signal<ngx.ViewModel | null>>(shop.viewModel);
is<ngx.ViewModel | null>(shop.viewModel());
is<ngx.NgxRiveBinding<Item>>(shop.viewModel('offer'));

is<ngx.NgxRiveStringRef>(shop.string('title'), shop.string('owner/friend/friend/name'));
is<ngx.NgxRiveBooleanRef>(shop.boolean('open'));
is<ngx.NgxRiveNumberRef>(shop.number('offer/price'));
const visits: ngx.NgxRiveValueRef<number> = shop.number('visits');
is<WritableSignal<number | null>>(visits.value);
visits.setValue(1);

const tint: ngx.NgxRiveColorRef = shop.color('tint');
is<WritableSignal<number | null>>(tint.value);
tint.setValue(given<number | string>());
tint.setRgb(1, 2, 3);
tint.setRgba(1, 2, 3, 4);
tint.setAlpha(255);
tint.setOpacity(0.5);

const season: ngx.NgxRiveEnumRef<'summer' | 'winter'> = shop.enum('season');
is<Signal<readonly ('summer' | 'winter')[]>>(season.values);
is<ngx.NgxRiveEnumRef>(directive.bind().enum('season'));

const triggerOptions: ngx.NgxRiveTriggerOptions = { onTrigger: () => season.setValue('winter') };
const ring: ngx.NgxRiveTriggerRef = shop.trigger('ring', triggerOptions);
is<Signal<number>>(ring.fired, shop.trigger('ring').fired);
ring.trigger();

const logo: ngx.NgxRiveImageRef = shop.image('logo');
logo.setValue(given<Source | ngx.DecodedImage | null>());
const face: ngx.NgxRiveFontRef = shop.font('face');
face.setValue(given<Source | ngx.DecodedFont | null>());
const slot: ngx.NgxRiveArtboardRef = shop.artboard('slot');
slot.setValue(given<string | ngx.BindableArtboard>());

const items: ngx.NgxRiveListRef<Item> = shop.list('items');
const item: ngx.NgxRiveListItem = given<ngx.ViewModelInstance | ngx.NgxRiveBinding<Item>>();
const rows = [{ id: 1, label: 'Tea' }];
is<ngx.NgxRiveListRef>(shop.list('basket'));
is<Signal<ngx.NgxRiveBinding<Item>[]>>(items.items, shop.list('basket').items);
is<Signal<number>>(items.length, items.version);
is<ngx.ViewModelInstance | null>(items.getInstanceAt(0));
is<boolean>(items.addInstanceAt(item, 0));
items.addInstance(item);
items.removeInstance(item);
items.removeInstanceAt(0);
items.swap(0, 1);
items.setItems('Item', rows);
items.setItems('Item', rows, 'id');
items.setItems('Item', rows, (row, index) => row.id + index);
is<ngx.NgxRiveTrackBy<{ id: number }>>('id', (row) => row.id);

is<ngx.NgxRiveValues>({ anything: 1 });
is<ngx.NgxRiveValues<Shop>>({
  title: 'Shop',
  visits: 1,
  open: true,
  tint: given<number | string>(),
  logo: given<Source | ngx.DecodedImage | null>(),
  face: given<Source | ngx.DecodedFont | null>(),
  slot: given<string | ngx.BindableArtboard>(),
  season: 'summer',
  offer: { price: 1 },
  'owner/name': 'Ada',
  items: [{ id: 1, label: 'Tea' }],
  basket: [{ anything: 1 }],
});

is<ShopArtboard>('Front', 'Back room');
is<ShopStateMachine<'Front'>>('Door', 'Lights');
is<ngx.NgxRivePaths<Shop, 'number'>>('visits', 'offer/price');
is<ngx.NgxRivePath<Shop, 'number', 'visits'>>('visits');
is<ngx.NgxRiveTagAt<Shop, 'offer/price'>>('number');
is<ngx.NgxRiveKindOf<Shop['items']>>('list');
is<ngx.NgxRiveValueOf<Shop['season']>>('winter');
is<ngx.NgxRiveDetailAt<Shop, 'season', 'enum', never>>('winter');

// @ts-expect-error There is no such property.
shop.string('titel');
// @ts-expect-error It is a string.
shop.number('title');
// @ts-expect-error The enum has no such value.
shop.enum('season').setValue('spring');
// @ts-expect-error It is a number.
is<ngx.NgxRiveValues<Shop>>({ visits: 'many' });
